import type { MarkerOptions } from '@tocsmith/core/internal'
import { isLineEnd, skipWhitespace } from '@tocsmith/markdown'
import { lineEndAt, lineStartAt, matchAt, type Span, type Splice } from '@tocsmith/text'

/** Where a table of contents goes. */
export interface Place {
  /** The headings that start in this span are the list's own title; those after it are listed. */
  head: Span
  /** Filling it may change what the text around it means, and so which headings there are. */
  unsettles: boolean
  /** It is a marker with no closing one yet. */
  isOpen?: boolean
  /** The list that is there is its author's, and is changed only where it stands. */
  isHandKept?: boolean
  /** Neither markers nor a Contents heading say that the list is a table of contents. */
  isHeadless?: boolean
  /** What its opening marker asks for. */
  options?: MarkerOptions
  /** The lines of the list that is there, without the prefix of a quote around them. */
  lines: string[]
  /** The edits that put `list` there. It has no final line end, and is empty for no entries. */
  fill(list: string): Splice[]
}

/** The blank lines after the line that ends at `end`, up to the next line that has text. */
export function gapAfter(source: string, end: number): Span {
  const next = skipWhitespace(source, end)
  return { start: end, end: next === source.length ? next : lineStartAt(source, next) }
}

/**
 * Put `blocks`, set off by blank lines, in a `gap` that runs from the end of one line's text to the
 * start of another line. Each new line starts with `prefix`.
 */
export function fillGap(source: string, gap: Span, blocks: readonly string[], prefix = ''): Splice {
  const lines = ['', ...blocks.flatMap((block) => [...block.split('\n'), ''])]
  const eol = lineEndAt(source, gap.start)
  let text = lines.map((line) => (line ? prefix + line : prefix.trimEnd()) + eol).join('')
  text = gap.start === 0 ? text.slice(eol.length) : eol + text
  if (gap.end === source.length) {
    const finalEnds = isLineEnd(source.charCodeAt(source.length - 1)) ? 1 : 0
    text = text.slice(0, -eol.length * (2 - finalEnds))
  }
  return { start: gap.start, end: gap.end, text }
}

/** Whether `splice` changes more than line ends and the blank lines at its edges. */
export function matters(source: string, { start, end, text }: Splice): boolean {
  const linesOf = (part: string): string => {
    const lines = part.split(/\r\n?|\n/)
    const hasText = (line: string): boolean => /[^\s>]/.test(line)
    return lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1).join('\n')
  }
  return linesOf(source.slice(start, end)) !== linesOf(text)
}

/** The edit that puts `list` in place of the old one in `span`, with `prefix` before each line. */
export function replaceList(source: string, span: Span, list: string, prefix = ''): Splice[] {
  const lines = list.split('\n').map((line) => (line ? prefix + line : prefix.trimEnd()))
  const splice = {
    start: span.start,
    end: span.end,
    text: lines.join(lineEndAt(source, span.start)),
  }
  return matters(source, splice) ? [splice] : []
}

/**
 * The end of the line at `offset`, since a heading in raw HTML may share it with more tags, and of
 * the `{: .class}` lines below, which kramdown gives to the heading right above them.
 */
export function endOfHeading(source: string, offset: number): number {
  return offset + matchAt(/.*(?:(?:\r\n?|\n) {0,3}\{:.*\}[ \t]*(?!.))*/y, source, offset)![0].length
}
