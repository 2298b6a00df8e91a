import { destinationsOf } from './definitions.js'
import type { Entities } from './entities.js'
import { numberFootnotes, type Footnote } from './footnotes.js'
import type { Scan } from './scan/blocks.js'
import { scanBlocks } from './scan/scanner.js'

/** A scanned document, whose blocks are read further only as they are needed. */
export interface MarkdownDocument extends Scan {
  entities: Entities
  /** The destination of each link label as written, by `labelKey`. */
  destinations(): ReadonlyMap<string, string>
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
