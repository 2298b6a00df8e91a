import type { Entry } from '@tocsmith/core'
import { assignIds, buildNav, isContentsHeading, toOutline } from '@tocsmith/core/adapter'
import { scopesOf } from '@tocsmith/core/internal'
import { createHtml, withFormulasOf } from './html.js'
import type { CoreState, MarkdownIt } from './markdown-it.js'
import type { Settings } from './options.js'
import { addPermalink } from './permalinks.js'
import { findPlaces, type Place } from './places.js'
import { readDocument, type TokenHeading } from './read.js'

/** Give the headings among the tokens IDs, put each list in its place, and return the outline. */
export function addToc(md: MarkdownIt, state: CoreState, settings: Settings): Entry[] {
  const document = readDocument(state, settings)
  const places = findPlaces(state, document)
  for (const place of places) unlistTitles(document.headings, place)
  const context = settings.compat ? { hosted: true } : { taken: document.taken }
  const headings = assignIds(document.headings, settings, context)
  for (const heading of headings) {
    if (heading.index === undefined) continue
    state.tokens[heading.index]!.attrSet('id', heading.id)
    if (settings.permalinks) addPermalink(state, heading, settings.permalinks)
  }
  const outline = toOutline(headings, settings)
  if (places.length === 0) return outline

  const create = withFormulasOf(md, state, headings, createHtml)
  const scope = scopesOf(headings)
  function listAt({ options, headingsBefore }: Place): string {
    if (!options) return buildNav(outline, settings, create)?.html ?? ''
    const asked = { ...settings, ...options }
    const listed = scope(headingsBefore, options).filter(({ isAbove }) => options.all || !isAbove)
    return buildNav(toOutline(listed, asked), asked, create)?.html ?? ''
  }

  const lists = places.map((place) => ({ place, html: listAt(place) }))
  for (const { place, html } of lists.reverse()) place.fill(html && `${html}\n`)
  return outline
}

/** A list's own title is in no list: a Contents heading above it, or any between its markers. */
function unlistTitles(headings: TokenHeading[], { headingsBefore, titleFrom }: Place): void {
  const above = headings[titleFrom - 1]
  if (above && isContentsHeading(above)) above.unlisted = true
  for (const heading of headings.slice(titleFrom, headingsBefore)) heading.unlisted = true
}
