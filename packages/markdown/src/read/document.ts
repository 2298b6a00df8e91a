import type { InlineContext } from '../inline/parse.js'
import { scanBlocks } from '../scan/scanner.js'
import type { Scan } from '../syntax/blocks.js'
import { destinationsOf } from '../syntax/definitions.js'
import type { Entities } from '../syntax/entities.js'
import { numberFootnotes, type Footnote } from './footnotes.js'

/** A scanned document, whose blocks are read further only as they are needed. */
export interface MarkdownDocument extends Scan, InlineContext {
  /** The footnotes that have a mark, by `labelKey`. */
  shownNotes(): ReadonlyMap<string, Footnote>
}

export function toDocument(source: string, mdx: boolean, entities: Entities): MarkdownDocument {
  const { blocks, footnotes, frontMatterEnd, lineCount } = scanBlocks(source, mdx)
  let destinations: Map<string, string> | undefined
  let notes: Map<string, Footnote> | undefined
  const document: MarkdownDocument = {
    source,
    mdx,
    blocks,
    footnotes,
    frontMatterEnd,
    lineCount,
    entities,
    destinations: () => (destinations ??= destinationsOf(document)),
    shownNotes: () => (notes ??= numberFootnotes(document)),
  }
  return document
}
