import { applySplices, type Splice } from '@tocsmith/core/internal'
import type { Document, Section } from '../document.js'
import type { Span } from '../markups/runs.js'
import type { Layout } from './layout.js'
import type { Node, Tree } from './tree.js'
import type { Writer } from './writer.js'

/** What every operation works with. */
export interface Site {
  document: Document
  writer: Writer
  tree: Tree
  layout: Layout
}

export function headingsIn({ document }: Site, { from, to }: Node): Section[] {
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
