// Runs of signs are measured by hand, as an expression such as /=+$/ takes quadratic time.
import type { Span } from './span.js'

/** Spaces, tabs and line ends. */
export const BLANK = ' \t\r\n'

/** The offset after the run of `signs` that starts at `from`. */
export function runEnd(text: string, signs: string, from = 0, limit = text.length): number {
  let at = from
  while (at < limit && signs.includes(text[at]!)) at++
  return at
}

/** The offset of the run of `signs` that ends at `to`. */
export function runStart(text: string, signs: string, to = text.length, limit = 0): number {
  let at = to
  while (at > limit && signs.includes(text[at - 1]!)) at--
  return at
}

/** The part of `text` from `start` to `end` that is left without `signs` on either side. */
export function trimmed(text: string, start: number, end: number, signs = ' \t'): Span {
  const first = runEnd(text, signs, start, end)
  return { start: first, end: runStart(text, signs, end, first) }
}

/** Whether `text` is one character, repeated. */
export function isUniform(text: string): boolean {
  return text !== '' && runEnd(text, text[0]!) === text.length
}
