import { isContentsHeading } from '@tocsmith/core/adapter'
import { onlyMarkerPair, toExpression } from '@tocsmith/core/internal'
import type { Html, List, Nodes, Parents, RootContent } from 'mdast'
import { isLinkList, withoutEntries } from './old-list.js'
import type { Settings } from './options.js'
import type { Document, MarkdownHeading, Marker } from './read.js'

/** Where the table of contents goes. */
export interface Place {
  /** How many of the document's headings come before the list. */
  headingsBefore: number
  /** Put `list` there, in place of an earlier one. */
  fill(list: List | undefined): void
}

/** Between the markers; failing that, under the Contents heading. */
export function findPlace(document: Document, settings: Settings): Place | undefined {
  if (document.skipped) return undefined
  const pair = onlyMarkerPair(
    document.markers,
    ({ line }) => line,
    (start, stop) => start.parent === stop.parent,
  )
  if (!pair) return underHeading(document, settings)
  const { start, stop } = pair
  return stop ? betweenMarkers(start, stop, document) : afterMarker(start, document)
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

function betweenMarkers(start: Marker, stop: Marker, { headings }: Document): Place {
  const { parent } = start
  const nodes: RootContent[] = parent.children
  const between = nodes.slice(start.index + 1, stop.index)
  const remains = between.map((node) => (node.type === 'list' ? withoutEntries(node) : node))
  const old = remains.findIndex((node, index) => node !== between[index])
  // With no old list to go by: last, but inside any `<details>`.
  const home = old >= 0 ? old : between.findLastIndex((node) => !isEndTag(node)) + 1
  const below = headings
    .slice(start.headingsBefore, stop.headingsBefore)
    .filter((each) => each.parent === parent && each.index > start.index + home)

  return {
    // A heading between the opening marker and the list is the list's own title.
    headingsBefore: stop.headingsBefore - below.length,
    fill(list) {
      const node = nodes[start.index]!
      if (start.index === stop.index && node.type === 'html') {
        if (!list) return
        nodes.splice(start.index, 1, ...splitAround(node, stop))
        return insert(parent, start.index + 1, list)
      }
      const kept = remains.filter((each) => each !== undefined)
      parent.children = [...nodes.slice(0, start.index + 1), ...kept, ...nodes.slice(stop.index)]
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

function underHeading({ headings }: Document, { heading }: Settings): Place | undefined {
  if (heading === false) return undefined
  const expression = heading && toExpression(heading)
  const matches = (each: MarkdownHeading): boolean =>
    expression ? expression.test(each.text) : isContentsHeading(each)
  const position = headings.findIndex((each) => each.mayHaveList && matches(each))
  if (position < 0) return undefined
  const { parent, index } = headings[position]!

  return {
    headingsBefore: position + 1,
    fill(list) {
      // Without markers, a list that nothing would replace may well be the author's.
      if (!list) return
      const nodes: Nodes[] = parent.children
      // The section of a heading in raw HTML is not this one's either.
      const end = headings.find((each, at) => at > position && each.parent === parent)?.index
      const old = nodes.slice(index + 1, end).findIndex(isLinkList)
      if (old >= 0) nodes.splice(index + 1 + old, 1)
      insert(parent, index + 1 + Math.max(old, 0), list)
    },
  }
}

function insert(parent: Parents, index: number, list: List): void {
  const nodes: Nodes[] = parent.children
  const next = nodes[index]
  // Written back as Markdown, indented HTML would become part of the last item.
  if (next?.type === 'html') next.value = next.value.trimStart()
  nodes.splice(index, 0, list)
}
