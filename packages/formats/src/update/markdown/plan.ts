import { renderMarkdown, TocsmithError } from '@tocsmith/core'
import { assignIds, isContentsHeading, toOutline } from '@tocsmith/core/adapter'
import { isSkip } from '@tocsmith/core/internal'
import {
  readHeadings,
  toDocument,
  type Entities,
  type MarkdownDocument,
  type MarkdownHeading,
} from '@tocsmith/markdown'
import { applySplices, Lines } from '@tocsmith/text'
import type { Plan, UpdateSettings } from '../../update-options.js'
import { afterTitle } from './after-title.js'
import { afterMarker, betweenMarkers } from './between-markers.js'
import { findComments, findMarkers, type BlockComment } from './markers.js'
import type { Place } from './place.js'
import { titleLine } from './title.js'
import { underHeading } from './under-heading.js'

export { withEntities } from '@tocsmith/markdown'

/** A document's place for a list, and its headings as they will be once the list is there. */
interface Placement {
  place: Place
  headings: MarkdownHeading[]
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
  const placement = findPlacement(toDocument(source, mdx, entities), settings)
  if (typeof placement === 'string' || !(placement.place.unsettles || settings.title !== undefined))
    return placement
  const filled = applySplices(source, placement.place.fill(TRIAL))
  const document = toDocument(filled, mdx, entities)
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

export function planMarkdown(survey: Survey, settings: UpdateSettings): Plan {
  if (typeof survey === 'string') return { splices: [], status: survey }
  const headings = assignIds(survey.headings, settings, { hosted: true })
  const { ordered, bullet } = settings
  const list = renderMarkdown(toOutline(headings, settings), { ordered, bullet }).slice(0, -1)
  return { splices: survey.place.fill(list), status: survey.isNew && !list ? 'no-place' : 'placed' }
}

function findPlacement(document: MarkdownDocument, settings: UpdateSettings): Survey {
  const comments = findComments(document)
  if (comments.some(({ comment }) => isSkip(comment))) return 'skipped'
  const headings = readHeadings(document, settings)
  const title = settings.title === undefined ? undefined : titleLine(settings.title)
  const found = atMarkers(document, comments, title) ?? underHeading(document, headings, title)
  if (!found && !settings.insert) return 'no-place'
  const place = found ?? afterTitle(document, headings, title)

  const { start, end } = place.head
  const above = headings.findLast((heading) => heading.start < start && !heading.contained)
  if (above && isContentsHeading(above)) above.unlisted = true
  for (const heading of headings) {
    if (heading.start < end && (!settings.all || heading.start >= start)) heading.unlisted = true
  }
  return { place, headings, isNew: !found }
}

function atMarkers(
  document: MarkdownDocument,
  comments: BlockComment[],
  title: string | undefined,
): Place | undefined {
  const { start, stop } = findMarkers(document.source, comments) ?? {}
  if (!start) return undefined
  return stop
    ? betweenMarkers(document, start, stop, title)
    : afterMarker(document.source, start, title)
}
