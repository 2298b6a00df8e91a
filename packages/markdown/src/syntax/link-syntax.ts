// The parts that inline links and definitions share.
import type { Span } from '@tocsmith/text'
import {
  BACKSLASH,
  endsLine,
  isLineEnd,
  LEFT_BRACE,
  LEFT_BRACKET,
  LEFT_PARENTHESIS,
  RIGHT_BRACKET,
  RIGHT_PARENTHESIS,
  skipSpace,
  skipWhitespace,
  SPACE,
} from './characters.js'
import { innerTagEnd } from './templates.js'

const MAX_LABEL_LENGTH = 999

/** CommonMark lets a parser stop somewhere; cmark and micromark stop here. */
const MAX_PARENTHESES = 32

/** A tag hides its parentheses from that count, so tags need a bound of their own. */
const MAX_BRACES = 8

/** A destination without its angle brackets. `next` is the offset after all that was read. */
export interface Target extends Span {
  next: number
}

/** Two labels are the same when their keys are. */
export function labelKey(label: string): string {
  const isTidy = !/[\t\n\r]|^ | $| {2}/.test(label)
  const words = isTidy ? label : label.replace(/[\t\n\r ]+/g, ' ').replace(/^ | $/g, '')
  return words.toLowerCase().toUpperCase()
}

/** What stands between the `[` at `start` and its `]`, if that can be a label. */
export function readLinkLabel(text: string, start: number): string | undefined {
  const limit = Math.min(text.length, start + MAX_LABEL_LENGTH + 2)
  for (let at = start + 1; at < limit; at++) {
    const code = text.charCodeAt(at)
    if (code === BACKSLASH) at++
    else if (code === LEFT_BRACKET) break
    else if (code === RIGHT_BRACKET) {
      return skipWhitespace(text, start + 1) < at ? text.slice(start + 1, at) : undefined
    }
  }
  return undefined
}

/** The `note` of a `[^note]` at `start`. */
export function readFootnoteLabel(text: string, start: number): string | undefined {
  const label = text[start + 1] === '^' ? readLinkLabel(text, start)?.slice(1) : undefined
  return label && !/[\t\n\r ]/.test(label) ? label : undefined
}

/** The `(destination "title")` at `start`. */
export function readResource(text: string, start: number): Target | undefined {
  const from = skipWhitespace(text, start + 1)
  if (text[from] === ')') return { start: from, end: from, next: from + 1 }
  const target = readDestination(text, from, MAX_PARENTHESES)
  if (!target) return undefined
  const end = skipWhitespace(text, titleEnd(text, target.next) ?? target.next)
  return text[end] === ')' ? { ...target, next: end + 1 } : undefined
}

/** The `[label]: destination "title"` at `start`. Its `next` is the end of its last line. */
export function readDefinition(text: string, start: number): [string, Target] | undefined {
  const label = text[start] === '[' ? readLinkLabel(text, start) : undefined
  if (!label || text[start + label.length + 2] !== ':') return undefined
  const target = readDestination(text, skipWhitespace(text, start + label.length + 3), Infinity)
  if (!target) return undefined
  const titled = titleEnd(text, target.next)
  const end = titled && endsLine(text, titled) ? titled : target.next
  if (!endsLine(text, end)) return undefined
  target.next = skipSpace(text, end)
  return [label, target]
}

function readDestination(text: string, start: number, maxDepth: number): Target | undefined {
  if (text[start] === '<') {
    const end = closerOf(text, start, '>', '<\r\n')
    return end === undefined ? undefined : { start: start + 1, end, next: end + 1 }
  }
  let depth = 0
  let braces = 0
  let at = start
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if ((code <= SPACE && code > 0) || code === 127) break
    if (code === BACKSLASH && '()\\'.includes(text[at + 1] ?? ' ')) at++
    // A template tag may hold spaces, as it is gone before the Markdown is read.
    else if (code === LEFT_BRACE && ++braces <= MAX_BRACES)
      at = (innerTagEnd(text, at) ?? at + 1) - 1
    else if (code === LEFT_PARENTHESIS && ++depth > maxDepth) return undefined
    else if (code === RIGHT_PARENTHESIS) {
      if (depth === 0) break
      depth--
    }
  }
  return at > start && depth === 0 ? { start, end: at, next: at } : undefined
}

/** The offset after the title that follows the white space at `from`. */
function titleEnd(text: string, from: number): number | undefined {
  const start = skipWhitespace(text, from)
  const opener = text[start]
  if (start === from || (opener !== '"' && opener !== "'" && opener !== '(')) return undefined
  const end = opener === '(' ? closerOf(text, start, ')', '(') : closerOf(text, start, opener, '')
  return end && end + 1
}

function closerOf(text: string, start: number, closer: string, barred: string): number | undefined {
  for (let at = start + 1; at < text.length; at++) {
    const sign = text[at]!
    if (sign === closer) return at
    if (barred.includes(sign)) break
    if (sign === '\\' && !isLineEnd(text.charCodeAt(at + 1))) at++
  }
  return undefined
}
