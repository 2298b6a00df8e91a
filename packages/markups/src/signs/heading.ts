import { runEnd, runStart, trimmed, type Span } from '@tocsmith/text'
import type { SignMarkup } from './table.js'

/** Where the parts of a heading lie in its line. */
export interface SignHeading {
  level: number
  opening: Span
  title: Span
  /** Empty in a markup that has no closing signs. */
  closing: Span
}

export function findHeading(line: string, markup: SignMarkup): SignHeading | undefined {
  const start = markup.indent?.exec(line)![0].length ?? 0
  const sign = line[start]
  if (!sign || !markup.signs.includes(sign)) return undefined

  const stop = markup.stop?.(line) ?? runStart(line, ' \t')
  const run = runEnd(line, sign, start) - start
  const counts = markup.closing
    ? markup.closing(run, stop - runStart(line, sign, stop, start + run))
    : ([run, 0] as const)
  if (!counts) return undefined
  const [left, right] = counts
  if (markup.spaced && !/\s/.test(line[start + left] ?? '')) return undefined

  const exact = 1 + (left - markup.first) * markup.step
  // Where fewer signs mean a deeper level, any number of spare ones still mean the top.
  const level = markup.step < 0 ? Math.max(1, exact) : exact
  if (level < 1 || level > (markup.deepest ?? Infinity)) return undefined
  return {
    level,
    opening: { start, end: start + left },
    title: trimmed(line, start + left, stop - right),
    closing: { start: stop - right, end: stop },
  }
}
