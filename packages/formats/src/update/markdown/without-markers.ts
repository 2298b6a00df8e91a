// Where the table of contents is in a document that has no markers.
import { isContentsHeading } from '@tocsmith/core/adapter'
import { isContentsList, topLevel } from '@tocsmith/core/internal'
import type { MarkdownDocument, MarkdownHeading } from '@tocsmith/markdown'
import { countWhile, type Span } from '@tocsmith/text'
import { joinsList } from './entries.js'
import {
  handKept,
  hasHostTag,
  hasOtherContents,
  isList,
  linesOf,
  partsOf,
  type Judge,
  type Part,
} from './lists.js'
import { inMarkers } from './markers.js'
import { endOfHeading, fillGap, gapAfter, type Place } from './place.js'

/** `own-list`: the document has a table of contents that is not ours to change. */
type Found = Place | 'own-list' | undefined

export function withoutMarkers(
  document: MarkdownDocument,
  headings: readonly MarkdownHeading[],
  judge: Judge,
  { unasked, title }: { unasked?: boolean; title?: string },
): Found {
  const { source } = document
  const sections = headings.filter(({ contained }) => !contained)
  const index = sections.findIndex(isContentsHeading)
  const [heading, next] = [sections[index], sections[index + 1]]
  const parts = partsOf(document)
  const body = heading
    ? parts.filter(
        ({ first }) => first.start >= heading.end && first.start < (next?.start ?? Infinity),
      )
    : []

  const listed = heading && inContentsSection(source, heading, body, judge)
  if (listed) return listed
  if (hasHostTag(document)) return 'own-list'
  const headless = withoutHeading(source, sections, parts, judge)
  // Nothing says that it is meant to be complete, so it is changed only on request.
  if (headless) return unasked ? 'own-list' : headless
  if (!heading) return undefined

  if (unasked) {
    // Such a section may be about tables of contents, and then has prose or subsections.
    const hasSubsections = index > 1 && next !== undefined && next.level > heading.level
    const isComment = (part: Part): boolean => /^\s*<!--[^]*-->$/.test(textOf(source, part))
    if (hasSubsections || !body.every(isComment)) return undefined
  }
  return underHeading(document, heading, title)
}

function textOf(source: string, { start, end }: Span): string {
  return source.slice(start, end)
}

function inContentsSection(source: string, heading: Span, body: Part[], judge: Judge): Found {
  const lists = body.filter(isList).filter((part) => isContentsList(judge(linesOf(source, part))))
  const [list, second] = lists
  if (list) return second || list.isOpaque ? 'own-list' : handKept(source, list, heading)
  return hasOtherContents(body.map((part) => textOf(source, part)).join(''))
    ? 'own-list'
    : undefined
}

/** A list above the first sections, or under a heading such as "Index", that links to the headings. */
function withoutHeading(
  source: string,
  sections: readonly MarkdownHeading[],
  parts: readonly Part[],
  judge: Judge,
): Found {
  for (const part of parts) {
    const text = textOf(source, part)
    if (!isList(part) && part.first.kind !== 'html' && part.first.kind !== 'table') continue
    if (!/\]\[|#/.test(text)) continue
    const above = countWhile(sections, ({ start }) => start < part.start)
    const isAtTop = above <= 2
    if (!isList(part)) {
      if (isAtTop && hasOtherContents(text, 3)) return 'own-list'
      continue
    }
    const { items, entries } = judge(linesOf(source, part))
    if (entries < 2 || entries < items / 2) continue
    const below = sections.slice(above)
    const top = topLevel(below)
    const isWhole = entries >= below.filter(({ level }) => level === top).length / 2
    // Further down, a list of some sections is a "see also" or one chapter's own.
    if (!isAtTop && (!isWhole || above > sections.length / 3)) continue
    const head = { start: part.start, end: part.start }
    return isWhole && isAtTop && !part.isOpaque
      ? { ...handKept(source, part, head), isHeadless: true }
      : 'own-list'
  }
  return undefined
}

/** A Contents section that has no list gets one right under its heading. */
function underHeading(
  { source, mdx }: MarkdownDocument,
  heading: MarkdownHeading,
  title?: string,
): Place {
  const gap = gapAfter(source, endOfHeading(source, heading.end))
  // Without markers the list would merge with a neighbour, and the next run would not know it.
  const needsMarkers = joinsList(source.slice(gap.end, gap.end + 16))
  return {
    head: heading,
    unsettles: heading.syntax === 'html',
    lines: [],
    fill: (list) =>
      list ? [fillGap(source, gap, needsMarkers ? inMarkers(list, title, mdx) : [list])] : [],
  }
}
