// The imports that go with a section of MDX to another file.
import { isMdxCode } from '@tocsmith/markdown'
import { impossibleEdit, lineEndAt, lineStartAt, startsIn } from '@tocsmith/text'
import type { Document, Span, Splice } from '@tocsmith/text'
import { withoutCodeSpans } from '@tocsmith/text/editing'

import { scanOf } from './markdown-ties.js'
import { proseOf } from './prose.js'

interface Import extends Span {
  /** With its quotes. */
  module: string
  /** What the statement says of each name that it binds: `Tabs`, `{ Tab as Item }`. */
  names: Map<string, string>
  /** It stands in Docusaurus's `mdx-code-block`, which would be left empty without it. */
  isFenced: boolean
}

export interface CarriedImports {
  /** All that the section uses. */
  names: Set<string>
  /** The statements that the other file lacks. */
  texts: string[]
  /** The statements in the section. What it needs of them is in `texts`. */
  omitted: Span[]
  warnings: string[]
}

const statement = /^import\s+([\w$\s{},*]+?)\s*from\s*(["'][^"'\r\n]+["'])(?:[ \t]*;)?/gm

export function carryImports(from: Document, span: Span, to: Document): CarriedImports {
  const carried: CarriedImports = { names: new Set(), texts: [], omitted: [], warnings: [] }
  if (!scanOf(from)?.jsx) return carried
  const prose = withoutCodeSpans(proseOf(from))
  const text = prose.slice(span.start, span.end).replace(statement, '')
  const isUsed = (name: string): boolean =>
    new RegExp(String.raw`(?:<|\{(?:[^{}]*[^\w$.{}])?)${escaped(name)}(?![\w$])`).test(text)
  const theirs = importsOf(to)

  for (const own of importsOf(from)) {
    if (startsIn(span, own) && !own.isFenced) carried.omitted.push(own)
    else if (startsIn(span, own)) continue
    const used = [...own.names].filter(([name]) => isUsed(name))
    const lacking = used.filter(([name, clause]) => {
      const twin = theirs.find(({ names }) => names.has(name))
      if (!twin) return true
      if (moduleOf(twin, to) === moduleOf(own, from) && twin.names.get(name) === clause)
        return false
      const reason = `${to.settings.path} imports another "${name}"; rename one of the two first`
      throw impossibleEdit(reason)
    })
    for (const [name] of used) carried.names.add(name)
    const whole = from.source.slice(own.start, own.end)
    const tail = whole.slice(whole.lastIndexOf(own.module))
    const parts = lacking.map(([, clause]) => `import ${clause} from ${tail}`)
    carried.texts.push(...(lacking.length === own.names.size ? [whole] : parts))
  }
  if (carried.texts.length > 0 && !scanOf(to)?.jsx) {
    const [name] = carried.names
    throw impossibleEdit(
      `the section needs the import of "${name}", and ${to.settings.path} is not MDX`,
    )
  }
  for (const match of prose.matchAll(/^export\s+(?:const|let|function|class)\s+([\w$]+)/gm)) {
    if (startsIn(span, { start: match.index }) || !isUsed(match[1]!)) continue
    carried.warnings.push(`the section uses "${match[1]}", which ${from.settings.path} defines`)
  }
  return carried
}

/** The statements that bind some of `names`, and nothing that `document` still mentions. */
export function unusedImports(document: Document, names: Set<string>): Span[] {
  if (names.size === 0) return []
  const text = proseOf(document).replace(statement, '')
  const isMentioned = (name: string): boolean =>
    new RegExp(String.raw`(?<![\w$])${escaped(name)}(?![\w$])`).test(text)
  return importsOf(document).filter((each) => {
    const bound = [...each.names.keys()]
    return !each.isFenced && bound.some((name) => names.has(name)) && !bound.some(isMentioned)
  })
}

/** The edit that adds statements to a file's first imports, or else above its text. */
export function addImports(document: Document, texts: string[]): Splice[] {
  if (texts.length === 0) return []
  const { source, blocks } = scanOf(document)!
  const lineEnd = lineEndAt(source)
  const text = texts.join('\n').replace(/\r\n?|\n/g, lineEnd)
  const esm = blocks.find(({ kind }) => kind === 'esm')
  if (esm && 'end' in esm) return [{ start: esm.end, end: esm.end, text: lineEnd + text }]
  const start = lineStartAt(source, blocks[0]!.start)
  return [{ start, end: start, text: text + lineEnd.repeat(2) }]
}

function importsOf(document: Document): Import[] {
  return (scanOf(document)?.blocks ?? []).flatMap((block) => {
    if (block.kind !== 'esm' && block.kind !== 'fence') return []
    const code = document.source.slice(block.start, block.end)
    const isFenced = block.kind === 'fence'
    if (isFenced && !isMdxCode(document.source, block)) return []
    return Array.from(code.matchAll(statement), (match) => {
      const start = block.start + match.index
      const names = namesIn(match[1]!)
      return { start, end: start + match[0].length, module: match[2]!, names, isFenced }
    })
  })
}

function namesIn(clauses: string): Map<string, string> {
  const [plain = '', braced = ''] = clauses.split(/[{}]/)
  const listed = (list: string): string[] =>
    list.split(',').flatMap((each) => each.trim().replace(/\s+/g, ' ') || [])
  const nameOf = (clause: string): string => clause.split(' ').at(-1)!
  return new Map([
    ...listed(plain).map((clause) => [nameOf(clause), clause] as const),
    ...listed(braced).map((clause) => [nameOf(clause), `{ ${clause} }`] as const),
  ])
}

/** The same for two statements that name one module, from whatever folder. */
function moduleOf({ module }: Import, { settings }: Document): string {
  const name = module.slice(1, -1)
  const file = `file:///${settings.path?.replaceAll('\\', '/')}`
  return name.startsWith('.') ? new URL(name, file).href : name
}

function escaped(name: string): string {
  return name.replace(/[$*]/g, '\\$&')
}
