import { markedLists, type MarkedList, type MarkerOptions } from '@tocsmith/core/internal'
import { attributeOf, createToken, type CoreState, type Token } from './markdown-it.js'
import { LIST } from './place-rule.js'
import type { Document, Marker } from './read.js'

/** Where a table of contents goes. */
export interface Place {
  /** How many of the document's headings come before the list. */
  headingsBefore: number
  /** How many come before its opening marker. The others above the list are its title. */
  titleFrom: number
  /** What its opening marker asks for. `[[toc]]` has none, and lists the whole outline. */
  options?: MarkerOptions
  /** Put the list there. Fill the last place first, as tokens move. */
  fill(html: string): void
}

/** At each `[[toc]]`, and between each pair of markers. */
export function findPlaces(
  state: CoreState,
  { placeholders, markers, skipped }: Document,
): Place[] {
  const { tokens } = state
  const places = placeholders.map(({ index, headingsBefore }): Place => {
    const token = tokens[index]!
    return { headingsBefore, titleFrom: headingsBefore, fill: (html) => (token.content = html) }
  })
  if (skipped || markers.length === 0) return places

  const lists = markedLists(
    markers,
    (marker) => lineOf(tokens[marker.index]!, marker.end),
    (start, stop) => {
      const { level } = tokens[start.index]!
      const between = tokens.slice(start.index, stop.index)
      return tokens[stop.index]!.level === level && between.every((each) => each.level >= level)
    },
  )
  // A plugin sees one file, so a list across files stays as it is.
  const own = lists.filter(({ options }) => !options.files)
  return [...places, ...own.map((list) => atMarkers(state, list))]
}

function lineOf({ map, content }: Token, offset: number): number | undefined {
  return map ? map[0] + content.slice(0, offset).split('\n').length : undefined
}

function atMarkers(state: CoreState, { start, stop = start, options }: MarkedList<Marker>): Place {
  const { tokens } = state
  return {
    headingsBefore: stop.headingsBefore,
    titleFrom: start.headingsBefore,
    options,
    fill(html) {
      const list = createToken(state, LIST, html)
      const old = findOldList(tokens, start.index + 1, stop.index)
      if (old) tokens.splice(old.index, old.length, list)
      else if (!hasOwnList(tokens, start, stop)) insertAfter(state, start, list)
    },
  }
}

/** The first list from `from` to `to` that is made wholly of in-page links. */
function findOldList(
  tokens: readonly Token[],
  from: number,
  to: number,
): { index: number; length: number } | undefined {
  for (let index = from; index < to; index++) {
    const { type, level } = tokens[index]!
    if (type !== 'bullet_list_open' && type !== 'ordered_list_open') continue
    let end = index + 1
    while (tokens[end]!.level > level) end++
    const isAllLinks = tokens.slice(index, end).every(isPartOfLinkList)
    if (isAllLinks) return { index, length: end + 1 - index }
    index = end
  }
  return undefined
}

function isPartOfLinkList({ type, children }: Token): boolean {
  if (!children) return /^(bullet_list|ordered_list|list_item|paragraph)_/.test(type)
  let inLink = false
  for (const child of children) {
    if (isInPageLink(child) || child.type === 'link_close') inLink = child.nesting > 0
    else if (!inLink && !isScaffolding(child)) return false
  }
  return children.some(isInPageLink)
}

/** Emphasis, section numbers, and the bullet of an item that is indented too far to be one. */
function isScaffolding({ type, content }: Token): boolean {
  return type === 'text' ? /^[\s\d.*+-]*$/.test(content) : /^(em_|strong_|softbreak)/.test(type)
}

function isInPageLink(token: Token): boolean {
  return token.type === 'link_open' && !!attributeOf(token, 'href')?.startsWith('#')
}

/** In-page links that are more than a plain list are the author's own table of contents. */
function hasOwnList(tokens: readonly Token[], start: Marker, stop: Marker): boolean {
  return tokens.slice(start.index, stop.index + 1).some((token, at, all) => {
    if (token.type !== 'html_block')
      return token.type === LIST || token.children?.some(isInPageLink)
    const html = token.content.slice(
      at === 0 ? start.end : 0,
      at === all.length - 1 ? stop.end : undefined,
    )
    return /href=["']?#/.test(html)
  })
}

/** A marker may stand amid other raw HTML, which is then cut in two. */
function insertAfter(state: CoreState, { index, end }: Marker, list: Token): void {
  const token = state.tokens[index]!
  const rest = token.type === 'html_block' ? token.content.slice(end) : ''
  const after = rest.trim() ? [createToken(state, 'html_block', rest)] : []
  if (after.length > 0) token.content = token.content.slice(0, end)
  state.tokens.splice(index + 1, 0, list, ...after)
}
