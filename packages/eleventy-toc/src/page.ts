// The work on one page: first the filter on its content, then the transform on all of it.
import { TocsmithError } from '@tocsmith/core'
import { assignIds } from '@tocsmith/core/adapter'
import type { Place } from '@tocsmith/html-rules'
import type { HtmlNode } from '@tocsmith/html/internal'
import {
  claimPlaces,
  headingsAt,
  idSplices,
  openRendered,
  warningsOf,
} from '@tocsmith/html/internal'
import { applySplices, type Splice } from '@tocsmith/text'
import { renderList } from './list.js'
import type { FilterOptions, Options } from './options.js'
import type { PendingIds } from './pending-ids.js'

/** The list of the headings in `content`. */
export function listOf(content: unknown, options: FilterOptions, pending: PendingIds): string {
  // Nunjucks wraps what is marked as safe in a `String`.
  if (content != null && typeof content !== 'string' && !(content instanceof String)) {
    throw new TocsmithError('invalid-input', 'the toc filter takes HTML, as in "content | toc"')
  }
  const page = openRendered(String(content ?? ''))
  // This drops the headings inside the lists that the transform will replace.
  claimPlaces(page)
  pending.standIn(page.headings)
  return renderList(assignIds(page.headings), options)
}

/** Give the page's headings IDs, fill its markers, and point the filter's links at the IDs. */
export function finishPage(
  html: string,
  options: Options,
  pending: PendingIds,
): { html: string; warnings: string[] } {
  const page = openRendered(html, { root: options.root })
  const places = claimPlaces(page)
  const headings = assignIds(page.headings, options, { taken: page.targets.keys() })
  const lists = places.flatMap((place) =>
    inPlaceOfMarkers(
      place,
      renderList(headingsAt(place, headings), { ...options, ...place.options }),
    ),
  )
  const edited = applySplices(html, [...idSplices(html, headings), ...lists])
  return {
    html: pending.resolve(edited, headings),
    warnings: warningsOf(page).map(({ message }) => message),
  }
}

/** The markers go, or `tocsmith check` would hold the built list against its own options. */
function inPlaceOfMarkers({ start, list, stop }: Place<HtmlNode>, nav: string): Splice[] {
  const home = list ?? start
  return [start, list, stop].flatMap((node) =>
    node ? { start: node.start, end: node.end, text: node === home ? nav : '' } : [],
  )
}
