import {
  applySplices,
  SectionTree,
  type Document,
  type Section,
  type SectionNode,
  type Span,
  type Splice,
  type Writer,
} from '@tocsmith/text'
import type { Layout } from './layout.js'

/** A document, with all that the operations need to know of it. */
export interface Editable {
  document: Document
  writer: Writer
  tree: SectionTree
  layout: Layout
}

export function headingsIn({ document }: Editable, { from, to }: SectionNode): Section[] {
  return document.headings.slice(from, to)
}

/** The splices that take `headings` down by `shift` levels. Those in quotes stay as they are. */
export function shifted(writer: Writer, headings: readonly Section[], shift: number): Splice[] {
  return headings.flatMap((each) =>
    each.contained ? [] : writer.relevel(each, each.level + shift),
  )
}

/** The text of `span`, with `splices` made that lie within it. */
export function spliced(source: string, { start, end }: Span, splices: readonly Splice[]): string {
  return applySplices(
    source.slice(start, end),
    splices.map((each) => ({ ...each, start: each.start - start, end: each.end - start })),
  )
}
