import type { Span } from './span.js'

/** Replace the text from `start` up to `end`; the two are equal for an insertion. */
export interface Splice extends Span {
  text: string
}

/** `source` with the splices made. They may come in any order, but must not overlap. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  let output = ''
  let position = 0
  for (const { start, end, text } of inOrder(splices)) {
    if (start < position) throw new RangeError(`two edits overlap at offset ${start}`)
    output += source.slice(position, start) + text
    position = end
  }
  return output + source.slice(position)
}

/** From the first to the last. An insertion comes before a replacement that starts where it does. */
export function inOrder(splices: readonly Splice[]): Splice[] {
  return splices.toSorted((a, b) => a.start - b.start || a.end - b.end)
}
