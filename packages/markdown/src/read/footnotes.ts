import type { MarkdownDocument } from './document.js'
import { passagesOf } from './passages.js'
import type { Container } from '../syntax/blocks.js'

export interface Footnote {
  /** What its mark shows. */
  number: number
  marks: number
}

/** Number the footnotes as GitHub does: those of the text first, then those that notes refer to. */
export function numberFootnotes(document: MarkdownDocument): Map<string, Footnote> {
  // The keys of the marks in each note, and under `undefined` of those outside all notes.
  const marks = new Map<Container | undefined, string[]>()
  const notes = new Map<Container | undefined, Container | undefined>()
  for (const block of document.blocks) {
    const note = block.kind === 'footnoteDefinition' ? block : notes.get(block.parent)
    if (note && 'mark' in block) notes.set(block, note)
    if (!marks.has(note)) marks.set(note, [])
    for (const { tokens } of passagesOf(document, block, /\[\^/)) {
      for (const token of tokens) if (token.kind === 'footnote') marks.get(note)!.push(token.key)
    }
  }

  const footnotes = new Map<string, Footnote>()
  function count(note: Container | undefined): void {
    for (const key of marks.get(note) ?? []) {
      if (!footnotes.has(key)) footnotes.set(key, { number: footnotes.size + 1, marks: 0 })
      footnotes.get(key)!.marks++
    }
  }
  count(undefined)
  // The loop also meets the notes that it adds.
  for (const key of footnotes.keys()) count(document.footnotes.get(key))
  return footnotes
}
