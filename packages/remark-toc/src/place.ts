import { flatten, isContentsHeading } from '@tocsmith/core/adapter'
import {
  isAllLinks,
  isContentsList,
  isHostTag,
  likenessTo,
  markedLists,
  toExpression,
  type MarkerOptions,
} from '@tocsmith/core/internal'
import type { Html, List, Nodes, Paragraph, Parents, RootContent } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { walk } from './mdast/walk.js'
import { readList, withoutEntries } from './old-list.js'
import type { Settings } from './options.js'
import type { Document, MarkdownHeading, Marker } from './read.js'

/** Where the table of contents goes. */
export interface Place {
  /** How many of the document's headings come before the list. */
  headingsBefore: number
  /** The table of contents that is there. */
  old?: List
  /** It has no markers, or has more than links. */
  isHandKept?: boolean
  /** How many come before its opening marker. The others above the list are its title. */
  titleFrom?: number
  /** What its opening marker asks for. */
  options?: MarkerOptions
  /** Put `list` there, in place of an earlier one. Fill the last place first, as nodes move. */
  fill(list: List | undefined): void
}

/** Between each pair of markers; failing that, under the Contents heading. */
export function findPlaces(document: Document, settings: Settings): Place[] {
  if (document.skipped) return []
  const lists = markedLists(
    document.markers,
    ({ line }) => line,
    (start, stop) => start.parent === stop.parent,
  )
  // A plugin sees one file, so a list across files stays as it is.
  const places = lists
    .filter(({ options }) => !options.files)
    .map(({ start, stop, options }) => ({
      ...(stop ? betweenMarkers(start, stop, document) : afterMarker(start, document)),
      titleFrom: start.headingsBefore,
      options,
    }))
  if (lists.some(({ options }) => !options.section && !options.files)) return places
  const unmarked = underHeading(document, settings)
  if (!unmarked) return places
  // Beside lists of sections and of files, one under the Contents heading is still the document's own.
  const isMarked = lists.some(({ start }) => start.headingsBefore === unmarked.headingsBefore)
  return lists.length === 0 || (unmarked.old && !isMarked) ? [unmarked, ...places] : places
}

/** An opening marker alone gets its closing one with the list, so that the next run finds both. */
function afterMarker(start: Marker, document: Document): Place {
  const { parent, index, end, headingsBefore } = start
  return {
    headingsBefore,
    fill(list) {
      if (!list) return
      const nodes: Nodes[] = parent.children
      const node = nodes[index]!
      if (node.type === 'html') {
        const closing = '\n<!-- tocstop -->'
        node.value = node.value.slice(0, end) + closing + node.value.slice(end)
        betweenMarkers(start, { ...start, end: end + closing.length }, document).fill(list)
      } else {
        const closing = {
          type: node.type,
          value: '/* tocstop */',
          data: structuredClone(node.data),
        }
        nodes.splice(index + 1, 0, list, closing as Nodes)
      }
    },
  }
}

function betweenMarkers(start: Marker, stop: Marker, document: Document): Place {
  const { headings, definitions } = document
  const { parent } = start
  const nodes: RootContent[] = parent.children
  const between = nodes.slice(start.index + 1, stop.index)
  const [only, other] = between.filter((node) => node.type === 'list')
  const described =
    only && !other ? flatten(readList(only, definitions)).filter(({ hasProse }) => hasProse) : []
  if (likenessTo(headings)(described.map((item) => ({ ...item, children: [] }))).entries > 0) {
    return inPlaceOf(only!, parent, stop.headingsBefore)
  }
  const remains = between.map((node) =>
    node.type === 'list' ? withoutEntries(node, definitions) : node,
  )
  const old = remains.findIndex((node, index) => node !== between[index])
  // With no old list to go by: last, but inside any `<details>`.
  const home = old >= 0 ? old : between.findLastIndex((node) => !isEndTag(node)) + 1
  const below = headings
    .slice(start.headingsBefore, stop.headingsBefore)
    .filter((each) => each.parent === parent && each.index > start.index + home)

  return {
    // A heading between the opening marker and the list is the list's own title.
    headingsBefore: stop.headingsBefore - below.length,
    old: only && !other && isAllLinks(readList(only, definitions)) ? only : undefined,
    fill(list) {
      const node = nodes[start.index]!
      if (start.index === stop.index && node.type === 'html') {
        if (!list) return
        nodes.splice(start.index, 1, ...splitAround(node, stop))
        return insert(parent, start.index + 1, list)
      }
      const kept = remains.filter((each) => each !== undefined)
      nodes.splice(start.index + 1, between.length, ...kept)
      if (list) insert(parent, start.index + 1 + home, list)
    },
  }
}

function isEndTag(node: Nodes): boolean {
  return node.type === 'html' && node.value.trimStart().startsWith('</')
}

/** Make the line of `stop` a block of its own, as it will be read once a list stands above it. */
function splitAround({ value, ...node }: Html, stop: Marker): Html[] {
  const from = value.lastIndexOf('<!--', stop.end - 1)
  const to = `${value}\n`.indexOf('\n', stop.end)
  return [value.slice(0, from), value.slice(from, to), value.slice(to)]
    .map((part) => ({ ...node, value: part.trim() }))
    .filter((part) => part.value)
}

function inPlaceOf(old: List, parent: Parents, headingsBefore: number): Place {
  const nodes: Nodes[] = parent.children
  return {
    headingsBefore,
    old,
    isHandKept: true,
    // Without markers, a list that nothing would replace may well be the author's.
    fill: (list) => list && nodes.splice(nodes.indexOf(old), 1, list),
  }
}

function underHeading(document: Document, { heading }: Settings): Place | undefined {
  if (heading === false) return undefined
  const { headings, definitions } = document
  const expression = heading && toExpression(heading)
  const matches = (each: MarkdownHeading): boolean =>
    expression ? expression.test(each.text) : isContentsHeading(each)
  const position = headings.findIndex((each) => each.mayHaveList && matches(each))
  if (position < 0) return undefined
  const { parent, index } = headings[position]!
  const headingsBefore = position + 1
  // The section of a heading in raw HTML is not this one's either.
  const end = headings.find((each, at) => at > position && each.parent === parent)?.index
  const body: Nodes[] = parent.children.slice(index + 1, end)

  const likeness = likenessTo(headings)
  const [old, second] = body
    .filter((node) => node.type === 'list')
    .filter((list) => isContentsList(likeness(readList(list, definitions))))
  if (old && !second && count([old], isOpaque) === 0) return inPlaceOf(old, parent, headingsBefore)
  // Several lists, other runs of links, and a host's tag are tables of contents of another kind.
  const hasOwn =
    count(body, isInPageLink) > 1 ||
    old ||
    body.some((node) => node.type === 'paragraph' && isHostTag(sourceOf(node)))
  return { headingsBefore, fill: (list) => list && !hasOwn && insert(parent, index + 1, list) }
}

const isOpaque = ({ type }: Nodes): boolean => type === 'code' || type === 'heading'
const isInPageLink = (node: Nodes): boolean => node.type === 'link' && node.url.startsWith('#')

/** How many descendants of `nodes` pass `test`. */
function count(nodes: Nodes[], test: (node: Nodes) => boolean): number {
  let total = 0
  for (const node of nodes) walk(node, (each) => void (total += Number(test(each))))
  return total
}

/** Enough of a paragraph's source to know a tag by: `[[_TOC_]]` is parsed as emphasis in brackets. */
function sourceOf({ children }: Paragraph): string {
  return children
    .map((node) => (node.type === 'emphasis' ? `_${toString(node)}_` : toString(node)))
    .join('')
}

function insert(parent: Parents, index: number, list: List): void {
  const nodes: Nodes[] = parent.children
  const next = nodes[index]
  // Written back as Markdown, indented HTML would become part of the last item.
  if (next?.type === 'html') next.value = next.value.trimStart()
  nodes.splice(index, 0, list)
}
