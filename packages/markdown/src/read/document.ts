import type { InlineContext } from '../inline/parse.js'
import { scanBlocks } from '../scan/scanner.js'
import type { Scan } from '../syntax/blocks.js'
import { destinationsOf } from '../syntax/definitions.js'
import type { Dialect } from '../syntax/dialects.js'
import type { Entities } from '../syntax/entities.js'
import { LiveTags } from '../syntax/templates.js'
import { numberFootnotes, type Footnote } from './footnotes.js'

/** A scanned document, whose blocks are read further only as they are needed. */
export interface MarkdownDocument extends Scan, InlineContext {
  /** The footnotes that have a mark, by `labelKey`. */
  shownNotes(): ReadonlyMap<string, Footnote>
}

export function toDocument(
  source: string,
  mdx: boolean,
  entities: Entities,
  dialect: Dialect,
): MarkdownDocument {
  return fromScan(scanBlocks(source, mdx, dialect), entities)
}

export function fromScan(scan: Scan, entities: Entities): MarkdownDocument {
  const { source, mdx, jsx, dialect, blocks, footnotes, frontMatterEnd, lineCount } = scan
  let destinations: Map<string, string> | undefined
  let notes: Map<string, Footnote> | undefined
  let tags: LiveTags | undefined
  const document: MarkdownDocument = {
    source,
    mdx,
    jsx,
    dialect,
    blocks,
    footnotes,
    frontMatterEnd,
    lineCount,
    entities,
    destinations: () => (destinations ??= destinationsOf(document)),
    liveTags: () => (tags ??= new LiveTags(source, dialect, frontMatterEnd)),
    shownNotes: () => (notes ??= numberFootnotes(document)),
  }
  return document
}
