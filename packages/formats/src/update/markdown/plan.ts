import { TocsmithError, renderMarkdown } from '@tocsmith/core'
import {
  applySplices,
  assignIds,
  isContentsHeading,
  isSkip,
  toOutline,
} from '@tocsmith/core/internal'
import { Lines } from '../../lines.js'
import { toDocument, type MarkdownDocument } from '../../markdown/document.js'
import type { Entities } from '../../markdown/entities.js'
import { readHeadings, type MarkdownHeading } from '../../markdown/headings.js'
import type { Plan, UpdateSettings } from '../options.js'
import { afterTitle } from './after-title.js'
import { afterMarker, betweenMarkers } from './between-markers.js'
import { findComments, pairMarkers, type BlockComment } from './markers.js'
import type { Place } from './place.js'
import { titleLine } from './title.js'
import { underHeading } from './under-heading.js'

export { withEntities } from '../../markdown/entities.js'

/** A document's place for a list, and its headings as they will be once the list is there. */
interface Site {
  place: Place
  headings: MarkdownHeading[]
  /** The place is not in the text yet. */
  isNew: boolean
}

/** Stands in for the list while its effect on the text around it is tried. */
const TRIAL = '- [Trial entry](#trial-entry)'

type Survey = Site | Exclude<Plan['status'], 'placed'>

/** The half of the work that has no effects, and so may be repeated with more `entities`. */
export function surveyMarkdown(
  source: string,
  settings: UpdateSettings,
  entities: Entities,
): Survey {
  const mdx = settings.lang === 'mdx'
  const site = findSite(toDocument(source, mdx, entities), settings)
  if (typeof site === 'string' || !(site.place.unsettles || settings.title !== undefined))
    return site
  const filled = applySplices(source, site.place.fill(TRIAL))
  const document = toDocument(filled, mdx, entities)
  const settled = findSite(document, settings)
  const isList = document.blocks.some(
    ({ kind, start }) => kind === 'listItem' && filled.startsWith(TRIAL, start),
  )
  if (isList && typeof settled !== 'string' && !settled.place.isOpen) {
    return { ...site, headings: settled.headings }
  }
  // A blank line ends a block of HTML, and what stood in it may then open a fence, say.
  const reason =
    'the HTML here would swallow the list or its marker; close it, and leave blank lines around'
  const { line } = new Lines(source).locate(site.place.head.start)
  throw new TocsmithError('unbalanced-markers', reason, { line })
}

export function planMarkdown(survey: Survey, settings: UpdateSettings): Plan {
  if (typeof survey === 'string') return { splices: [], status: survey }
  const headings = assignIds(survey.headings, settings, { hosted: true })
  const { ordered, bullet } = settings
  const list = renderMarkdown(toOutline(headings, settings), { ordered, bullet }).slice(0, -1)
  return { splices: survey.place.fill(list), status: survey.isNew && !list ? 'no-place' : 'placed' }
}

function findSite(document: MarkdownDocument, settings: UpdateSettings): Survey {
  const comments = findComments(document)
  if (comments.some(({ value }) => isSkip(value))) return 'skipped'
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
  const { start, stop } = pairMarkers(document.source, comments) ?? {}
  if (!start) return undefined
  return stop
    ? betweenMarkers(document, start, stop, title)
    : afterMarker(document.source, start, title)
}
