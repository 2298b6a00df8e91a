import {
  hasTitle,
  passagesOf,
  type MarkdownDocument,
  type MarkdownHeading,
} from '@tocsmith/markdown'
import { inMarkers } from './markers.js'
import { endOfHeading, fillGap, gapAfter, type Place } from './place.js'

/** New markers go after the document's title, or else at its top. */
export function afterTitle(
  document: MarkdownDocument,
  headings: readonly MarkdownHeading[],
  title?: string,
): Place {
  const { source, mdx } = document
  const [first, ...others] = headings.filter(({ contained }) => !contained)
  const end =
    first && isDocumentTitle(document, first, others)
      ? endOfHeading(source, titleEnd(document, first, others[0]?.start ?? Infinity))
      : preambleEnd(document)
  return {
    head: { start: end, end },
    unsettles: first?.syntax === 'html',
    lines: [],
    fill: (list) =>
      list ? [fillGap(source, gapAfter(source, end), inMarkers(list, title, mdx))] : [],
  }
}

/** An h1; or a lower heading that opens a document with no other title and outranks the rest. */
function isDocumentTitle(
  document: MarkdownDocument,
  first: MarkdownHeading,
  others: readonly MarkdownHeading[],
): boolean {
  if (first.level === 1) return true
  if (hasTitle(document.source.slice(0, document.frontMatterEnd))) return false
  const opens = first.start === document.blocks[0]!.start
  return opens && others.length > 0 && others.every(({ level }) => level > first.level)
}

/** The end of the title's block, or of the centred `<div>` around it, if that ends before `limit`. */
function titleEnd(document: MarkdownDocument, title: MarkdownHeading, limit: number): number {
  let ownEnd: number | undefined
  let depth = 0
  for (const block of document.blocks) {
    if (ownEnd !== undefined && block.start >= limit) break
    if (block.parent || !('end' in block)) continue
    for (const { tokens } of passagesOf(document, block, /<\/?(div|center|header)\b/i)) {
      for (const token of tokens) {
        if (!('name' in token) || !/^(div|center|header)$/.test(token.name)) continue
        depth += token.kind === 'open' ? 1 : token.kind === 'close' ? -1 : 0
      }
    }
    if (block.end < title.end) continue
    if (depth <= 0) return block.end
    ownEnd ??= block.end
  }
  return ownEnd ?? title.end
}

/** The end of the front matter, and of the imports that open an MDX file. */
function preambleEnd({ blocks, frontMatterEnd }: MarkdownDocument): number {
  let end = frontMatterEnd
  for (const block of blocks) {
    if (block.kind !== 'esm') break
    end = block.end
  }
  return end
}
