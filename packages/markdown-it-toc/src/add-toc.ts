import type { Entry } from '@tocsmith/core'
import { assignIds, toOutline } from '@tocsmith/core/adapter'
import { collapseSpace, scopesOf, unlistTitles } from '@tocsmith/core/internal'
import type { CoreState, MarkdownIt, Token } from './markdown-it.js'
import { renderNav } from './nav.js'
import type { Settings } from './options.js'
import { addPermalinks } from './permalinks.js'
import { findPlaces, type Place } from './places.js'
import { readDocument, type TokenHeading } from './read.js'

/** Give the headings among the tokens IDs, put each list in its place, and return the outline. */
export function addToc(md: MarkdownIt, state: CoreState, settings: Settings): Entry[] {
  const document = readDocument(state, settings)
  const places = findPlaces(state, document)
  for (const { titleFrom, headingsBefore } of places)
    unlistTitles(document.headings, titleFrom, headingsBefore)
  const context = settings.compat ? { hosted: true } : { taken: document.taken }
  const headings = assignIds(document.headings, settings, context)
  for (const { token, id } of headings) token?.attrSet('id', id)
  if (settings.permalinks) addPermalinks(state, headings, settings.permalinks)
  const outline = toOutline(headings, settings)
  if (places.length === 0) return outline

  const formulas = formulaRenderer(md, state, headings)
  const scope = scopesOf(headings)
  function listAt({ options, headingsBefore }: Place): string {
    if (!options) return renderNav(outline, settings, formulas)
    const asked = { ...settings, ...options }
    const listed = scope(headingsBefore, options).filter(({ isAbove }) => options.all || !isAbove)
    return renderNav(toOutline(listed, asked), asked, formulas)
  }

  for (const place of places.reverse()) place.fill(listAt(place))
  return outline
}

/** Renders a formula of a label as the math plugin renders it in its heading. */
function formulaRenderer(
  md: MarkdownIt,
  { env }: CoreState,
  headings: readonly TokenHeading[],
): (formula: string) => string | undefined {
  let formulas: Map<string, Token> | undefined
  return (formula) => {
    formulas ??= new Map(
      headings
        .flatMap(({ title = [] }) => title)
        .filter(({ type }) => type === 'math_inline')
        .map((token) => [collapseSpace(`$${token.content}$`), token]),
    )
    const token = formulas.get(formula)
    return token && md.renderer.renderInline([token], md.options, env)
  }
}
