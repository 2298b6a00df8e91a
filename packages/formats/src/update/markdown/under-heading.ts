import { isContentsHeading } from '@tocsmith/core/adapter'
import {
  matchAt,
  type Block,
  type MarkdownDocument,
  type MarkdownHeading,
} from '@tocsmith/markdown'
import { lineStartAt, type Span } from '@tocsmith/text'
import { isEntry, joinsList } from './entries.js'
import { inMarkers } from './markers.js'
import { fillGap, gapAfter, matters, type Place } from './place.js'

/** A list, or any other block outside all containers, up to the line on which the next starts. */
interface Part extends Span {
  first: Block
}

/** Under a Contents heading, the list replaces only a list made wholly of in-page links. */
export function underHeading(
  document: MarkdownDocument,
  headings: readonly MarkdownHeading[],
  title?: string,
): Place | undefined {
  const { source, mdx } = document
  const index = headings.findIndex((each) => !each.contained && isContentsHeading(each))
  const heading = headings[index]
  if (!heading) return undefined
  const next = headings.find((each, at) => at > index && !each.contained)
  const parts = partsOf(document, heading.end, next?.start ?? Infinity)
  const isOld = ({ first, start, end }: Part): boolean =>
    first.kind === 'listItem' &&
    source
      .slice(start, end)
      .split(/[\r\n]/)
      .every((line) => !line.trim() || isEntry(line))

  const from = parts.findIndex(isOld)
  let to = from
  while (from >= 0 && to + 1 < parts.length && isOld(parts[to + 1]!)) to++
  // A heading in raw HTML may share its line with more tags.
  const headingEnd = matchAt(/[\r\n]|$/g, source, heading.end)!.index
  const gap =
    from < 0
      ? gapAfter(source, headingEnd)
      : { start: textEndBefore(source, parts[from]!.start), end: parts[to]!.end }
  // Without markers the list would merge with a neighbour, and the next run would not know it.
  const needsMarkers =
    parts[from - 1]?.first.kind === 'listItem' || joinsList(source.slice(gap.end, gap.end + 16))

  return {
    head: heading,
    unsettles: heading.syntax === 'html',
    entries: source
      .slice(gap.start, gap.end)
      .split(/[\r\n]/)
      .filter(isEntry),
    fill(list) {
      // A list that nothing would replace may well be the author's.
      if (!list) return []
      const bare = fillGap(source, gap, [list])
      if (!matters(source, bare)) return []
      if (!needsMarkers) return [bare]
      return [fillGap(source, gap, inMarkers(list, title, mdx))]
    },
  }
}

function partsOf({ source, blocks }: MarkdownDocument, from: number, to: number): Part[] {
  const parts: Part[] = []
  for (const block of blocks) {
    if (block.parent || block.start < from) continue
    const last = parts.at(-1)
    const { first } = last ?? {}
    if (block.kind === 'listItem' && first?.kind === 'listItem' && first.mark === block.mark)
      continue
    const start = lineStartAt(source, block.start)
    if (last) last.end = start
    if (block.start >= to) break
    parts.push({ first: block, start, end: source.length })
  }
  return parts
}

/** The end of the last line before `offset` that has text. */
function textEndBefore(source: string, offset: number): number {
  while (/[ \t\r\n]/.test(source[offset - 1]!)) offset--
  return matchAt(/[\r\n]/g, source, offset)!.index
}
