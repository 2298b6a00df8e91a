import { TocsmithError, type CommonOptions } from '@tocsmith/core'
import { isContentsHeading } from '@tocsmith/core/adapter'
import { isSkip, likenessTo, type ListedHeading } from '@tocsmith/core/internal'
import {
  assignMarkdownIds,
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
import { anchorsAt, anchorsIn } from './anchors.js'
import { afterMarker, betweenMarkers } from './between-markers.js'
import { definitionSplices, listTextFor } from './list-text.js'
import type { Judge } from './lists.js'
import { findComments, findMarkers, type BlockComment } from './markers.js'
import type { Place } from './place.js'
import { readList } from './read-list.js'
import { titleLine } from './title.js'
import { withoutMarkers } from './without-markers.js'

export { withEntities } from '@tocsmith/markdown'

/** A document's place for a list, and its headings as they will be once the list is there. */
export interface Placement {
  document: MarkdownDocument
  place: Place
  headings: (MarkdownHeading & Pick<ListedHeading, 'isAbove' | 'anchors'>)[]
  /** The place is not in the text yet. */
  isNew: boolean
}

/** Stands in for the list while its effect on the text around it is tried. */
const TRIAL = '- [Trial entry](#trial-entry)'

type Survey = Placement | Exclude<Plan['status'], 'placed'>

/** The half of the work that has no effects, and so may be repeated with more `entities`. */
export function surveyMarkdown(
  source: string,
  settings: UpdateSettings,
  entities: Entities,
): Survey {
  const mdx = settings.lang === 'mdx'
  const dialect = dialectOf(settings)
  const placement = findPlacement(toDocument(source, mdx, entities, dialect), settings)
  if (typeof placement === 'string') return placement
  const { unsettles, isHandKept } = placement.place
  if (isHandKept || !(unsettles || settings.title !== undefined)) return placement
  const filled = applySplices(source, placement.place.fill(TRIAL))
  const document = toDocument(filled, mdx, entities, dialect)
  const settled = findPlacement(document, settings)
  const isList = document.blocks.some(
    ({ kind, start }) => kind === 'listItem' && filled.startsWith(TRIAL, start),
  )
  if (isList && typeof settled !== 'string' && !settled.place.isOpen) {
    return { ...placement, headings: settled.headings }
  }
  // A blank line ends a block of HTML, and what stood in it may then open a fence, say.
  const reason =
    'the HTML here would swallow the list or its marker; close it, and leave blank lines around'
  const { line } = new Lines(source).locate(placement.place.head.start)
  throw new TocsmithError('unbalanced-markers', reason, { line })
}

/** What an edit knows of the list as it was. */
export interface BeforeEdit {
  /** The former title of each renamed heading, by its new ID. */
  renamed: ReadonlyMap<string, string>
  /** The levels that it had. Options outrank them. */
  depths: Pick<CommonOptions, 'minDepth' | 'maxDepth'>
}

export function planMarkdown(survey: Survey, settings: UpdateSettings, before?: BeforeEdit): Plan {
  if (typeof survey === 'string') return { splices: [], status: survey }
  const { document, place, isNew } = survey
  let anchors: Set<string> | undefined
  const asked = { ...settings, ...place.depths }
  const text = listTextFor(place, document, {
    headings: identify(survey, settings),
    options: { ...before?.depths, ...asked },
    isAnchor: (id) => (anchors ??= new Set(anchorsIn(document.source))).has(id),
    isHandKept: !!place.isHandKept,
    keepsDepth: asked.maxDepth === undefined,
    renamed: before?.renamed,
  })
  const { list, warnings } = text
  if (list === undefined) return { splices: [], status: 'own-list', warnings }
  const splices = [...place.fill(list), ...definitionSplices(document, text)]
  const listStart = place.lines.length > 0 && splices.length > 0 ? place.head.start : undefined
  return { splices, status: isNew && !list ? 'no-place' : 'placed', listStart, warnings }
}

/** The headings of a placement with the IDs that their host gives them. */
export function identify({ headings }: Placement, settings: UpdateSettings): ListedHeading[] {
  return assignMarkdownIds(headings, settings)
}

function findPlacement(document: MarkdownDocument, settings: UpdateSettings): Survey {
  const { source } = document
  const comments = findComments(document)
  if (comments.some(({ comment }) => isSkip(comment))) return 'skipped'
  const headings: Placement['headings'] = readHeadings(document, settings)
  const title = settings.title === undefined ? undefined : titleLine(settings.title)
  const found = findPlace(document, headings, comments, { ...settings, title })
  if (found === 'own-list') return found
  if (!found && !settings.insert) return 'no-place'
  refuseConflict(source, (offset) => isInCode(document, offset))
  const place = found ?? afterTitle(document, headings, title)

  const { start, end } = place.head
  const above = headings.findLast((heading) => heading.start < start && !heading.contained)
  if (above && isContentsHeading(above)) above.unlisted = true
  const hasAnchors = place.lines.length > 0 && /<a\s|\{:? ?#/i.test(source)
  for (const heading of headings) {
    heading.isAbove = heading.start < end
    // One within the head is the list's own title.
    if (heading.isAbove && heading.start >= start) heading.unlisted = true
    if (hasAnchors) heading.anchors = anchorsAt(source, heading)
  }
  return { document, place, headings, isNew: !found }
}

function findPlace(
  document: MarkdownDocument,
  headings: MarkdownHeading[],
  comments: BlockComment[],
  settings: UpdateSettings,
): Place | 'own-list' | undefined {
  let likeness: ReturnType<typeof likenessTo> | undefined
  const judge: Judge = (lines) =>
    (likeness ??= likenessTo(headings))(readList(lines, document, settings, new Set()))
  const { start, stop } = findMarkers(document.source, comments) ?? {}
  if (!start) return withoutMarkers(document, headings, judge, settings)
  // mdbook-toc fills a lone marker when the book is built.
  if (!stop && dialectOf(settings).name === 'mdbook') return 'own-list'
  return stop
    ? betweenMarkers(document, { start, stop }, judge, settings.title)
    : afterMarker(document.source, start, settings.title)
}

function isInCode({ blocks }: MarkdownDocument, offset: number): boolean {
  const block = blocks[countWhile(blocks, ({ start }) => start <= offset) - 1]
  return block?.kind === 'fence' && offset < block.end
}
