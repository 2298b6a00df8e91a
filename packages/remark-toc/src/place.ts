import { TocsmithError } from '@tocsmith/core'
import { toExpression } from '@tocsmith/core/internal'
import type { Html, List, Nodes, Parents, Root, RootContent } from 'mdast'
import { isLinkList } from './list.js'
import type { Settings } from './options.js'
import { parentTest } from './parents.js'
import type { Document, Marker } from './read.js'

/** Where the table of contents goes. */
export interface Place {
  /** How many of the document's headings come before the list. */
  headingsBefore: number
  /** Put `list` there, in place of an earlier one. */
  fill(list: List | undefined): void
}

/** Between the markers; failing that, under the Contents heading. */
export function findPlace(tree: Root, document: Document, settings: Settings): Place | undefined {
  const [first, second] = document.markers
  if (first?.kind === 'start' && !second) return afterMarker(first)
  const pair = pairMarkers(document.markers)
  return pair ? betweenMarkers(...pair) : underHeading(tree, document, settings)
}

function pairMarkers([start, stop, extra]: Marker[]): [Marker, Marker] | undefined {
  const refuse = ({ line }: Marker, reason: string): TocsmithError =>
    new TocsmithError('unbalanced-markers', reason, { line })

  if (!start) return undefined
  if (start.kind === 'stop') {
    throw refuse(
      start,
      'this tocstop marker closes nothing; add a toc marker above it, or remove it',
    )
  }
  if (stop?.kind !== 'stop') {
    throw refuse(start, 'this toc marker is not closed; add a tocstop marker below it')
  }
  if (stop.parent !== start.parent) {
    throw refuse(stop, 'the two markers are in different blocks; move this one beside the other')
  }
  if (extra?.kind === 'stop')
    throw refuse(extra, 'the toc marker has two closing markers; remove one')
  if (extra) throw refuse(extra, 'this marker starts a second table of contents; remove one')
  return [start, stop]
}

/** An opening marker alone gets its closing one with the list, so that the next run finds both. */
function afterMarker(start: Marker): Place {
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
        betweenMarkers(start, { ...start, end: end + closing.length }).fill(list)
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

function betweenMarkers(start: Marker, stop: Marker): Place {
  const { parent } = start
  const nodes: RootContent[] = parent.children
  const between = nodes.slice(start.index + 1, stop.index)
  const old = between.findIndex(isLinkList)

  return {
    // A heading between the markers is the list's own title.
    headingsBefore: stop.headingsBefore,
    fill(list) {
      const node = nodes[start.index]!
      if (start.index === stop.index && node.type === 'html') {
        if (!list) return
        nodes.splice(start.index, 1, ...splitAround(node, stop))
        return insert(parent, start.index + 1, list)
      }
      const kept = between.filter((each) => !isLinkList(each))
      parent.children = [...nodes.slice(0, start.index + 1), ...kept, ...nodes.slice(stop.index)]
      if (list) insert(parent, start.index + 1 + (old < 0 ? kept.length : old), list)
    },
  }
}

/** Make the line of `stop` a block of its own, as it will be read once a list stands above it. */
function splitAround({ value, ...node }: Html, stop: Marker): Html[] {
  const from = value.lastIndexOf('<!--', stop.end - 1)
  const to = `${value}\n`.indexOf('\n', stop.end)
  return [value.slice(0, from), value.slice(from, to), value.slice(to)]
    .map((part) => ({ ...node, value: part.trim() }))
    .filter((part) => part.value)
}

function underHeading(tree: Root, { headings }: Document, settings: Settings): Place | undefined {
  if (!settings.heading) return undefined
  const expression = toExpression(settings.heading)
  const isListedIn = parentTest(tree, settings.parents)
  const position = headings.findIndex(
    ({ node, text, parent }) => node && expression.test(text) && isListedIn(parent),
  )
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
