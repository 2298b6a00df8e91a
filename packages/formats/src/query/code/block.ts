import { runEnd } from '@tocsmith/text'
import { widthOf } from '../../columns.js'

/** A code block as a reader finds it, in a text whose lines end in line feeds. */
export interface FoundBlock {
  lang: string | undefined
  /** The offset of the code's first line. */
  start: number
  lines: string[]
}

export type BlockReader = (text: string) => FoundBlock[]

/** `line` without up to `width` columns of indentation. */
export function unindent(line: string, width: number, tabSize: number): string {
  let at = 0
  for (let column = 0; column < width && (line[at] === ' ' || line[at] === '\t'); at++) {
    column += line[at] === '\t' ? tabSize - (column % tabSize) : 1
  }
  return line.slice(at)
}

export function indentOf(line: string): number {
  return widthOf(line.slice(0, runEnd(line, ' \t')), 8)
}

/** `lines` without the indentation that they share. */
export function dedent(lines: string[]): string[] {
  const shared = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least),
    Infinity,
  )
  return lines.map((line) => unindent(line, shared, 8))
}
