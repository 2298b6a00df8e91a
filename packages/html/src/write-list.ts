import { findPlaces, withoutReplaced, type Place } from '@tocsmith/html-rules'
import type { Splice } from '@tocsmith/text'
import { htmlTree, type HtmlNode } from './parse/node.js'
import type { HtmlSource } from './read.js'

/**
 * The page's `<!-- toc -->` places. Call it before giving IDs: it drops from `page.headings` any
 * heading inside a list that is about to be replaced.
 */
export function claimPlaces(page: HtmlSource): Place<HtmlNode>[] {
  const { source, document } = page
  if (!/<!--\s*(\/?toc|START doctoc|END doctoc)/i.test(source)) return []
  const lineOf = (node: HtmlNode): number => source.slice(0, node.start).split(/\r\n?|\n/).length
  const places = findPlaces(document, htmlTree, lineOf)
  for (const place of places) {
    // An unclosed list runs on past the marker, over text that is not ours.
    if (place.list && place.list.end > place.stop!.start) place.list = undefined
  }
  page.headings = withoutReplaced(page.headings, places, htmlTree)
  return places
}

/** The edits that put `nav` in each place, closed by a marker so that the next run finds it. */
export function listSplices(places: readonly Place<HtmlNode>[], nav: string): Splice[] {
  return places.map(({ start, stop, list }) =>
    list
      ? { start: list.start, end: list.end, text: nav }
      : { start: start.end, end: start.end, text: stop || !nav ? nav : `${nav}<!-- tocstop -->` },
  )
}
