// What a single line can be. Each test looks at the line from the cursor's first sign on.
import type { Span } from '@tocsmith/text'
import {
  BACKSLASH,
  BACKTICK,
  endsLine,
  HASH,
  isSpace,
  PIPE,
  skipRun,
  skipSpace,
  trimSpace,
} from '../syntax/characters.js'
import type { Cursor } from './cursor.js'

/** The level of an ATX heading, or 0. Where it may be `tight`, it needs no space unless indented. */
export function atxLevel({ text, first, lineEnd, indent }: Cursor, tight?: boolean): number {
  const end = skipRun(text, first, HASH)
  if (tight && indent === 0) return Math.min(end - first, 6)
  return end - first <= 6 && (end === lineEnd || isSpace(text.charCodeAt(end))) ? end - first : 0
}

/** Where the title of an ATX heading ends, before any closing hashes. */
export function atxTitleEnd({ text, lineEnd }: Cursor, titleStart: number): number {
  const end = trimSpace(text, titleStart, lineEnd)
  let closing = end
  while (closing > titleStart && text.charCodeAt(closing - 1) === HASH) closing--
  return isSpace(text.charCodeAt(closing - 1)) ? trimSpace(text, titleStart, closing) : end
}

/** The length of an opening fence, or 0. The options of `chunks` may hold backticks. */
export function fenceLength({ text, first, lineEnd, code }: Cursor, chunks?: boolean): number {
  const end = skipRun(text, first, code)
  if (end - first < 3) return 0
  const isChunk = chunks && text[skipSpace(text, end)] === '{'
  if (isChunk && text[trimSpace(text, end, lineEnd) - 1] === '}') return end - first
  for (let at = end; code === BACKTICK && at < lineEnd; at++) {
    if (text.charCodeAt(at) === BACKTICK) return 0
  }
  return end - first
}

/** Whether the line is one run of `length` or more signs: a closing fence, or an underline. */
export function isRun({ text, first, code }: Cursor, length: number): boolean {
  const end = skipRun(text, first, code)
  return end - first >= length && endsLine(text, end)
}

/** The offset of the first character that a thematic break could not hold. */
export function ruleEnd({ text, first, lineEnd, code }: Cursor): number {
  let at = first
  while (at < lineEnd && text.charCodeAt(at) === code) at = skipSpace(text, at + 1)
  return at
}

export function isRule(cursor: Cursor): boolean {
  const { text, first, lineEnd } = cursor
  const third = skipSpace(text, skipSpace(text, first + 1) + 1)
  return third < lineEnd && ruleEnd(cursor) === lineEnd
}

/** Whether the line is the delimiter row of a table whose head is `head`. */
export function isDelimiterRow({ text, first, lineEnd }: Cursor, head: Span): boolean {
  const row = text.slice(first, lineEnd)
  if (/[^-|: \t]/.test(row) || !/[|:]/.test(row)) return false
  const cells = cellsOf(text, { start: first, end: lineEnd })
  return (
    cells.length > 0 &&
    cells.length === cellsOf(text, head).length &&
    cells.every(({ start, end }) => /^:?-+:?$/.test(text.slice(start, end).trim()))
  )
}

/** The cells of a table row that starts at its first sign. */
export function cellsOf(text: string, row: Span): Span[] {
  const cells: Span[] = []
  const end = trimSpace(text, row.start, row.end)
  let start = text.charCodeAt(row.start) === PIPE ? row.start + 1 : row.start
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === BACKSLASH) at++
    else if (code === PIPE) {
      cells.push({ start, end: at })
      start = at + 1
    }
  }
  if (start < end) cells.push({ start, end })
  return cells
}
