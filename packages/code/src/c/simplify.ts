import type { Span } from '@tocsmith/text'
import { byStart, type Definition } from '../definition.js'
import { blank, findDeadBranches } from './conditionals.js'
import type { Item } from './head-items.js'
import { readHead } from './head.js'
import { tokenize, type Token } from './tokens.js'

export interface Simplified {
  /** The declarations alone, at their old offsets. */
  code: string
  /** `#define NAME(…)`, and functions that a macro heads, such as `TEST(a, b) { … }`. */
  macros: Definition[]
  /** With the macros that were taken from the start of a declaration, which move with it. */
  comments: Span[]
}

/**
 * A grammar describes C after preprocessing, which needs the headers. In its place, take out all
 * that an outline can do without and that macros make unparsable: directives, bodies of functions,
 * initialisers, and macros that stand for attributes.
 */
export function simplify(text: string): Simplified {
  const all = tokenize(text)
  const hidden = findDeadBranches(all)
  const macros: Definition[] = []
  const comments: Span[] = []
  const tokens: Token[] = []
  const dead = hidden.filter((span) => !('type' in span))
  let next = 0
  for (const token of all) {
    while (dead[next] && dead[next]!.end <= token.start) next++
    if (dead[next] && dead[next]!.start <= token.start) continue
    if (token.type === 'comment') comments.push(token)
    if (token.type === 'directive') macros.push(...functionMacro(token))
    if (token.type === 'comment' || token.type === 'directive') hidden.push(token)
    else tokens.push(token)
  }

  // The end of the file ends a declaration too.
  tokens.push({ type: 'sign', text: ';', start: text.length, end: text.length })
  const partners = pairBrackets(text, tokens)
  const typeNames = new Set<string>()
  let items: Item[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    const closer = partners.get(index)
    const endsLabel = token.text === ':' && labels.test(items.at(-1)?.text ?? '')
    if (!endsLabel && !';{}'.includes(token.text)) {
      const end = closer ? tokens[(index = closer)]!.end : token.end
      items.push(closer ? { ...token, end, text: text.slice(token.start, end) } : token)
      continue
    }
    const head = readHead(text, items, token, typeNames)
    for (const span of head.hidden) hidden.push(span)
    for (const span of head.leading) comments.push(span)
    items = []
    const { end } = tokens[closer ?? index]!
    if (head.macro) {
      macros.push({ ...head.macro, end })
      hidden.push({ start: head.macro.start, end })
    } else if (closer && head.opens === 'body') hidden.push({ start: token.end, end: end - 1 })
    if (closer && head.opens !== 'scope') index = closer
  }
  return { code: blank(text, hidden.sort(byStart)), macros, comments }
}

const labels = /^(?:public|protected|private|signals|slots|Q_SIGNALS|Q_SLOTS)$/

function functionMacro({ text, start, end }: Token): Definition[] {
  const [, before, name] = /^(#\s*define\s+)([\w$]+)\(/.exec(text) ?? []
  if (!name) return []
  return [{ kind: 'function', text: name, detail: 'macro', at: start + before!.length, start, end }]
}

/** From the index of each opening bracket that is closed to that of its partner. */
function pairBrackets(text: string, tokens: Token[]): Map<number, number> {
  const partners = new Map<number, number>()
  const braces: number[] = []
  let parentheses: number[] = []
  const outer: number[][] = []
  for (const [index, token] of tokens.entries()) {
    if (token.text === '(') parentheses.push(index)
    else if (token.text === ')' && parentheses.length > 0) partners.set(parentheses.pop()!, index)
    else if (token.text === '{') {
      braces.push(index)
      outer.push(parentheses)
      parentheses = []
    } else if (token.text === '}' && braces.length > 0) {
      partners.set(braces.pop()!, index)
      parentheses = outer.pop()!
    }
  }
  return braces.length > 0 ? pairByIndentation(text, tokens, partners) : partners
}

/** With a brace left open, a closing brace that starts a line skips those indented deeper. */
function pairByIndentation(
  text: string,
  tokens: Token[],
  partners: Map<number, number>,
): Map<number, number> {
  const open: { index: number; indent: number }[] = []
  let indent = 0
  for (const [index, token] of tokens.entries()) {
    const gap = text.slice(tokens[index - 1]?.end ?? 0, token.start)
    const opensLine = gap.includes('\n')
    if (opensLine) indent = gap.length - gap.lastIndexOf('\n') - 1
    if (token.text === '{') {
      partners.delete(index)
      open.push({ index, indent })
    } else if (token.text === '}' && open.length > 0) {
      while (opensLine && open.length > 1 && open.at(-1)!.indent > indent) open.pop()
      partners.set(open.pop()!.index, index)
    }
  }
  return partners
}
