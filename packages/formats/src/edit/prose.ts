import { Lines, type Document } from '@tocsmith/text'
import { blockReader } from '../query/code/readers.js'

/** The source with its code blocks blotted out, and with line feeds only. Offsets stay the same. */
export function proseOf({ source, language }: Document): string {
  const text = source.replaceAll('\r\n', '\n').replaceAll('\r', '\n')
  const lines = new Lines(text)
  const rows = source.replace(/\r(?!\n)/g, '\n').split('\n')
  for (const block of blockReader(language)?.(text) ?? []) {
    const { line, column } = lines.locate(block.start)
    // A block that starts in the middle of a line shares that line, and its last, with prose.
    const [first, count] =
      column > 1 ? [line, block.lines.length - 2] : [line - 1, block.lines.length]
    for (let row = first; row < Math.min(first + count, rows.length); row++) {
      rows[row] = rows[row]!.replace(/\S/g, '·')
    }
  }
  return rows.join('\n').replaceAll('\r', ' ')
}
