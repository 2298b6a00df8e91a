import type { Node } from 'web-tree-sitter'
import { simplify } from '../c/simplify.js'
import type { Definition, Kind, Reader } from '../definition.js'
import type { GrammarName } from '../syntax/grammar-files.js'
import { readWith } from '../syntax/read.js'
import {
  childrenOf,
  define,
  defineEach,
  field,
  named,
  parametersOf,
  type Rule,
} from '../syntax/rule.js'

const records = ['struct_specifier', 'union_specifier', 'enum_specifier', 'class_specifier']
const keywordOf = (record: Node): string => record.type.replace('_specifier', '')

/** The name inside a declarator, and its parameters if it names a function, not a pointer to one. */
function resolve(declarator: Node | undefined): { name?: Node; parameters?: string } {
  let parameters: string | undefined
  let node = declarator
  while (node?.type.endsWith('_declarator')) {
    if (node.type === 'function_declarator') parameters = parametersOf(node)
    else if (!/^(?:parenthesized|attributed)/.test(node.type)) parameters = undefined
    const wanted = (child: Node): boolean => /(?:declarator|identifier|_name)$/.test(child.type)
    node = field(node, 'declarator') ?? node.namedChildren.find(wanted)
  }
  return { name: node, parameters }
}

/** A function, or else `other`, if that is listed here. */
function declared(node: Node, declarator: Node | undefined, other?: Kind): Definition | undefined {
  const { name, parameters } = resolve(declarator)
  if (parameters) return define('function', node, name, { detail: parameters })
  // The node of `operator int() const` holds its parameters.
  const call = name?.descendantsOfType('abstract_function_declarator').at(-1)
  if (name && call && /\boperator\b/.test(name.text)) {
    const text = name.text.slice(0, call.startIndex - name.startIndex)
    return define('function', node, name, { text, detail: parametersOf(call) })
  }
  return other && define(other, node, name)
}

/** In `struct { … } name`, the record and the name are one entry. */
function withRecord(kind: Kind, node: Node, claimed: Set<number>): Definition | undefined {
  const type = field(node, 'type')
  if (!type || !records.includes(type.type) || !field(type, 'body')) return undefined
  const { name } = resolve(field(node, 'declarator'))
  const tag = field(type, 'name')
  if (!name || (tag && kind !== 'class')) return undefined
  claimed.add(type.id)
  const detail = `${keywordOf(type)} ${tag && tag.text !== name.text ? tag.text : ''}`
  return define(kind, node, name, { detail })
}

const declaration =
  (other?: Kind): Rule =>
  (node, claimed) =>
    withRecord(other ?? 'object', node, claimed) ??
    (field(field(node, 'type'), 'body')
      ? node.childrenForFieldName('declarator').map((part) => declared(part, part, other))
      : defineEach(node, node.childrenForFieldName('declarator'), (part) =>
          declared(part, part, other),
        ))

const record: Rule = (node) => {
  if (!field(node, 'body')) return undefined
  const keyword = keywordOf(node)
  return (
    define('class', node, field(node, 'name'), { detail: keyword === 'class' ? '' : keyword }) ??
    define('class', node, node, { text: keyword, detail: 'anonymous', holder: true })
  )
}

const rules: Record<string, Rule> = {
  ...Object.fromEntries(records.map((type) => [type, record])),
  function_definition: (node) => declared(node, field(node, 'declarator')),
  declaration: declaration(),
  field_declaration: declaration('property'),
  enumerator: named('property'),
  type_definition: (node, claimed) =>
    withRecord('class', node, claimed) ??
    defineEach(node, node.childrenForFieldName('declarator'), (part) =>
      define('class', part, resolve(part).name, { detail: 'typedef' }),
    ),
  alias_declaration: named('class', 'using'),
  concept_definition: named('interface', 'concept'),
  namespace_definition: (node) =>
    define('namespace', node, field(node, 'name')) ??
    define('namespace', node, node, { text: 'namespace', detail: 'anonymous', holder: true }),
  friend_declaration(node, claimed) {
    for (const { id } of childrenOf(node, 'declaration')) claimed.add(id)
    return undefined
  },
}

const reader =
  (name: GrammarName): Reader =>
  async (text) => {
    const { code, macros, comments } = simplify(text)
    const found = await readWith({ name, rules, decorators: ['template_parameter_list'] }, code)
    return { ...found, definitions: found.definitions.concat(macros), comments }
  }

export const readC = reader('c')
export const readCpp = reader('cpp')
