import type { Heading } from '@tocsmith/core/adapter'
import { scopesOf } from '@tocsmith/core/internal'
import { findPlaces, withoutReplaced, type Place } from '@tocsmith/html-rules'
import type { Splice } from '@tocsmith/text'
import { LineCounter } from '../read/line-counter.js'
import { baseOf } from '../read/read.js'
import type { OpenPage } from '../read/open-page.js'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import { escapeTemplateSigns } from '../template/tags.js'
import { allEntries, readList, type OldList } from './old-list.js'

export interface ListPlace extends Place<HtmlNode> {
  /** The entries that stand between the markers now. */
  old?: OldList
}

/**
 * The page's `<!-- toc -->` places, except those whose list depends on a template or on other files.
 * Call it before giving IDs: it drops from `page.headings` any heading inside a list that may be replaced.
 */
export function claimPlaces(page: OpenPage): ListPlace[] {
  const { source, document } = page
  // Without its `<`, which is everywhere, the start of a comment is found several times faster.
  if (!source.includes('!--')) return []
  const lineOf = (node: HtmlNode): number => new LineCounter(source).moveTo(node.start).line
  const places: ListPlace[] = findPlaces(document, htmlTree, lineOf)
  for (const place of places) {
    // An unclosed list runs on past the marker, over text that is not ours.
    if (place.list && place.list.end > place.stop!.start) place.list = undefined
    place.old = readList(place)
  }
  page.headings = withoutReplaced(page.headings, places, htmlTree)
  return places.filter((place) => {
    if (!place.options?.files && !dependsOnTemplate(place, page)) return true
    const message = place.options?.files
      ? 'a list across files is kept only in Markdown, so it was left as it is'
      : 'the list depends on the template, so it was left as it is'
    page.notes.push({ message, offset: place.start.start })
    return false
  })
}

/** `headings` as the list at `place` sees them. */
export function headingsAt<H extends Heading & { node: HtmlNode }>(
  { start, options }: ListPlace,
  headings: readonly H[],
): readonly H[] {
  if (!options?.section) return headings
  return scopesOf(headings)(headings.filter(({ node }) => node.start < start.start).length, options)
}

function dependsOnTemplate({ list, old }: ListPlace, { template, withheld }: OpenPage): boolean {
  if (!template) return false
  if ([list, old?.element].some((node) => node && template.hasTagIn(node.start, node.end))) {
    return true
  }
  return !!old && allEntries(old).some(({ id }) => id !== undefined && withheld.has(id))
}

/** The edit that puts `nav` in a place, closed by a marker so that the next run finds it. */
export function listSplice({ start, stop, list }: ListPlace, nav: string): Splice {
  const text = escapeTemplateSigns(nav)
  if (list) return { start: list.start, end: list.end, text }
  return {
    start: start.end,
    end: start.end,
    text: stop || !text ? text : `${text}<!-- tocstop -->`,
  }
}

/** Call it when a list is written: under a `<base>`, `#id` does not mean this page. */
export function noteBase(page: OpenPage): void {
  const base = baseOf(page)
  if (!base?.attribute('href')?.trim()) return
  const message =
    "under <base href>, the list's links lead to that address and not to this page; remove the <base>, or make it the page's own address"
  page.notes.push({ message, offset: base.start })
}
