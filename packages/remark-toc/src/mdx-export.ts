import type { Entry } from '@tocsmith/core'
import type { Check } from '@tocsmith/core/adapter'
import type { Root, RootContent } from 'mdast'
import type { VFile } from 'vfile'

/** What is read of an ESTree node: the fields by which a statement leads to the names that it binds. */
type Syntax = { name?: string } & { [Field in (typeof bindingFields)[number]]?: unknown }

const bindingFields = [
  ...['specifiers', 'local', 'exported'],
  ...['declaration', 'declarations', 'id'],
  ...['properties', 'value', 'elements', 'argument', 'left'],
] as const

export const aVariableName: Check = [
  'the name of a variable, such as "toc"',
  (value) => typeof value === 'string' && /^(?!default$)[a-z_$][\w$]*$/i.test(value),
]

/** Add `export const NAME = outline`, ahead of the file's own code, which may use it. */
export function addExport(tree: Root, file: VFile, name: string, outline: Entry[]): void {
  const owner = tree.children.find((node) => binds(statementsOf(node), name))
  if (owner) {
    const message = `the outline is not exported: the file has its own "${name}"; rename one`
    file.message(message, { place: owner.position, ruleId: 'name-taken', source: 'tocsmith' })
    return
  }
  const estree = { type: 'Program', sourceType: 'module', body: [exportOf(name, outline)] }
  // With no `value`, it leaves no text in the page if the file is plain Markdown.
  const node = { type: 'mdxjsEsm', value: '', data: { estree } } as unknown as RootContent
  const hasFrontMatter = /^(yaml|toml)$/.test(tree.children[0]?.type ?? '')
  tree.children.splice(hasFrontMatter ? 1 : 0, 0, node)
}

function statementsOf({ type, data }: { type: string; data?: object }): unknown {
  return type === 'mdxjsEsm' && (data as { estree?: { body: unknown } })?.estree?.body
}

function binds(syntax: unknown, name: string): boolean {
  if (Array.isArray(syntax)) return syntax.some((each) => binds(each, name))
  if (!syntax || typeof syntax !== 'object') return false
  const node = syntax as Syntax
  return node.name === name || bindingFields.some((field) => binds(node[field], name))
}

/** `export const NAME = JSON.parse('…')`, in which no title can be taken for code. */
function exportOf(name: string, outline: Entry[]): object {
  const identifier = (name: string): object => ({ type: 'Identifier', name })
  const callee = {
    type: 'MemberExpression',
    object: identifier('JSON'),
    property: identifier('parse'),
    computed: false,
    optional: false,
  }
  const json = { type: 'Literal', value: JSON.stringify(outline) }
  const init = { type: 'CallExpression', callee, arguments: [json], optional: false }
  const declarations = [{ type: 'VariableDeclarator', id: identifier(name), init }]
  const declaration = { type: 'VariableDeclaration', kind: 'const', declarations }
  return { type: 'ExportNamedDeclaration', declaration, specifiers: [], attributes: [] }
}
