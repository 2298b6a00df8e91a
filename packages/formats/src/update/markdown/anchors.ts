// Anchors that entries of a list may lead to. A look-alike in code does no harm: its entry is kept.
import { BLANK, lineStartAt, matchAt, runStart, type Span } from '@tocsmith/text'

const anchor = /(?:\s(?:id|name)\s*=\s*["']?|\{:? ?#)([^\s"'<>{}]+)/gi

export function anchorsIn(text: string): string[] {
  return [...text.matchAll(anchor)].map((match) => match[1]!)
}

/** The anchors in a heading, and those on a line of their own right above or below it. */
export function anchorsAt(source: string, { start, end }: Span): string[] {
  const aboveEnd = runStart(source, BLANK, start)
  const above = source.slice(lineStartAt(source, aboveEnd), aboveEnd)
  const below = matchAt(/\s*(.*)/y, source, end)![1]!
  const beside = [above, below].filter((line) =>
    /^\s*(?:<a\s[^<>]*>\s*(?:<\/a>)?|\{:.*\})\s*$/i.test(line),
  )
  return anchorsIn([source.slice(start, end), ...beside].join(' '))
}
