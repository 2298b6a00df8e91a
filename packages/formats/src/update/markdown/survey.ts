// Finds the places for lists in a Markdown document, and the headings that they are about.
import { TocsmithError } from '@tocsmith/core'
import {
  hasMarkerOptions,
  isSkip,
  likenessTo,
  unlistTitles,
  type ListedHeading,
  type MarkedList,
} from '@tocsmith/core/internal'
import {
  dialectOf,
  readHeadings,
  toDocument,
  type Entities,
  type MarkdownDocument,
  type MarkdownHeading,
} from '@tocsmith/markdown'
import { applySplices, countWhile, Lines, refuseConflict } from '@tocsmith/text'
import type { Plan, UpdateSettings } from '../../update-options.js'
import { afterTitle } from './after-title.js'
import { anchorsAt } from './anchors.js'
import { afterMarker, betweenFileMarkers, betweenMarkers } from './between-markers.js'
import type { Judge } from './lists.js'
import { findComments, findMarkers, type BlockComment } from './markers.js'
import type { Place } from './place.js'
import { readList } from './read-list.js'
import { titleLine } from './title.js'
import { withoutMarkers } from './without-markers.js'

/** A document's places for lists, and its headings as they will be once the lists are there. */
export interface Placement {
  document: MarkdownDocument
  places: Place[]
  headings: (MarkdownHeading & Pick<ListedHeading, 'anchors'>)[]
  /** For each place, how many of the headings come before its list. */
  above: number[]
  /** The one place is not in the text yet. */
  isNew: boolean
}

/** Stands in for a list while its effect on the text around it is tried. */
const TRIAL = '- [Trial entry](#trial-entry)'

export type Survey = Placement | Exclude<Plan['status'], 'placed'>

/** It has no effects, so `withEntities` may run it twice. */
export function surveyMarkdown(
  source: string,
  settings: UpdateSettings,
  entities: Entities,
): Survey {
  const mdx = settings.lang === 'mdx'
  const dialect = dialectOf(settings)
  const placement = findPlacement(toDocument(source, mdx, entities, dialect), settings)
  if (typeof placement === 'string') return placement
  const { places } = placement
  const tried = places.filter(
    ({ unsettles, isHandKept }) => !isHandKept && (unsettles || settings.title !== undefined),
  )
  if (tried.length === 0) return placement
  const filled = applySplices(
    source,
    tried.flatMap((place) => place.fill(TRIAL)),
  )
  const document = toDocument(filled, mdx, entities, dialect)
  const settled = findPlacement(document, settings)
  const lists = document.blocks.filter(
    ({ kind, start }) => kind === 'listItem' && filled.startsWith(TRIAL, start),
  )
  const isSound =
    lists.length >= tried.length &&
    typeof settled !== 'string' &&
    settled.places.length === places.length &&
    settled.places.every(({ isOpen }, index) => !isOpen || !tried.includes(places[index]!))
  if (isSound) return { ...placement, headings: settled.headings, above: settled.above }
  // A blank line ends a block of HTML, and what stood in it may then open a fence, say.
  const reason =
    'the HTML here would swallow the list or its marker; close it, and leave blank lines around'
  const { line } = new Lines(source).locate(tried[0]!.head.start)
  throw new TocsmithError('unbalanced-markers', reason, { line })
}

function findPlacement(document: MarkdownDocument, settings: UpdateSettings): Survey {
  const { source } = document
  const comments = findComments(document)
  if (comments.some(({ comment }) => isSkip(comment))) return 'skipped'
  const headings: Placement['headings'] = readHeadings(document, settings)
  const title = settings.title === undefined ? undefined : titleLine(settings.title)
  const found = findPlaces(document, headings, comments, { ...settings, title })
  const isNew = found.length === 0
  const places = found.filter((place) => place !== 'own-list')
  if (!isNew && places.length === 0) return 'own-list'
  if (isNew && !settings.insert) return 'no-place'
  refuseConflict(source, (offset) => isInCode(document, offset))
  if (isNew) places.push(afterTitle(document, headings, title))

  const countBefore = (offset: number): number =>
    countWhile(headings, ({ start }) => start < offset)
  for (const { head } of places)
    unlistTitles(headings, countBefore(head.start), countBefore(head.end))
  if (places.some(({ lines }) => lines.length > 0) && /<a\s|\{:? ?#/i.test(source)) {
    for (const heading of headings) heading.anchors = anchorsAt(source, heading)
  }
  const above = places.map(({ head }) => countBefore(head.end))
  return { document, places, headings, above, isNew }
}

function findPlaces(
  document: MarkdownDocument,
  headings: MarkdownHeading[],
  comments: BlockComment[],
  settings: UpdateSettings,
): (Place | 'own-list')[] {
  let likeness: ReturnType<typeof likenessTo> | undefined
  const judge: Judge = (lines) =>
    (likeness ??= likenessTo(headings))(readList(lines, document, settings, new Set()))

  function placeOf({ start, stop, options }: MarkedList<BlockComment>): Place | 'own-list' {
    // The title that an option gives is that of the document's own contents.
    const title = options.section || options.files ? undefined : settings.title
    if (stop && options.files) return betweenFileMarkers(document, { start, stop })
    if (stop) return betweenMarkers(document, { start, stop }, judge, title)
    // mdbook-toc fills a lone marker when the book is built.
    if (dialectOf(settings).name === 'mdbook' && !hasMarkerOptions(start.comment)) return 'own-list'
    return afterMarker(document.source, start, title)
  }

  const marked = findMarkers(document.source, comments)
  const places = marked.map((list) => {
    const place = placeOf(list)
    return place === 'own-list' ? place : { ...place, options: list.options }
  })
  if (marked.some(({ options }) => !options.section && !options.files)) return places
  const unmarked = withoutMarkers(document, headings, judge, settings)
  if (marked.length === 0) return unmarked ? [unmarked] : []
  // Beside lists of sections and of files, one under the Contents heading is still the document's own.
  const isOwn = typeof unmarked === 'object' && unmarked.isHandKept && !unmarked.isHeadless
  if (!isOwn) return places
  const end = headings.find(({ start }) => start >= unmarked.head.end)?.start ?? Infinity
  const isMarked = marked.some(({ start }) => start.start >= unmarked.head.end && start.start < end)
  return isMarked ? places : [unmarked, ...places]
}

function isInCode({ blocks }: MarkdownDocument, offset: number): boolean {
  const block = blocks[countWhile(blocks, ({ start }) => start <= offset) - 1]
  return block?.kind === 'fence' && offset < block.end
}
