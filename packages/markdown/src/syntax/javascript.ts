// Just enough JavaScript to tell where it ends in MDX: brackets, strings and comments.
import { matchAt } from '@tocsmith/text'
import { endsLine } from './characters.js'

/** The offset after the `}` that closes the `{` at `start`. */
export function expressionEnd(text: string, start: number): number | undefined {
  let depth = 0
  for (let at = start; at < text.length; at = tokenEnd(text, at)) {
    if (text[at] === '{') depth++
    else if (text[at] === '}' && --depth === 0) return at + 1
  }
  return undefined
}

/** The first line end from `start` that has all brackets closed and a blank line after it. */
export function moduleEnd(text: string, start: number): number | undefined {
  let depth = 0
  let at = start
  for (; at < text.length; at = tokenEnd(text, at)) {
    const sign = text[at]!
    if ('{[('.includes(sign)) depth++
    else if ('}])'.includes(sign)) depth--
    else if (sign === '\n' && depth <= 0 && endsLine(text, at + 1)) return at
  }
  return depth <= 0 && at === text.length ? at : undefined
}

/** The offset after the string, the comment or else the one character at `at`. */
function tokenEnd(text: string, at: number): number {
  const sign = text[at]
  if (sign === '`') return stringEnd(text, at, '') ?? Infinity
  // After a letter or a colon, these are more likely the text of some JSX: `don't`, `http://`.
  const inText = (): boolean => /[\w\\]/.test(text[at - 1] ?? '')
  if (sign === '"' || sign === "'") return (!inText() && stringEnd(text, at, '\n')) || at + 1
  if (sign !== '/') return at + 1
  if (text[at + 1] === '*' && !inText()) return text.indexOf('*/', at + 2) + 1 || Infinity
  if (text[at + 1] !== '/' || text[at - 1] === ':' || inText()) return at + 1
  return matchAt(/\n/g, text, at)?.index ?? text.length
}

function stringEnd(text: string, start: number, limit: string): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== limit; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === text[start]) return at + 1
  }
  return undefined
}
