// HTML that remark-rehype passed through unparsed.
import { isMarker } from '@tocsmith/core/adapter'
import { walk } from '@tocsmith/html-rules'
import { hastTree, sourceOf } from '@tocsmith/html-rules/hast'
import type { Nodes, RootContent } from 'hast'

/** The IDs inside it. One too many does no harm. */
export function rawIds(root: Nodes): string[] {
  const ids: string[] = []
  const pattern = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi
  walk(root, hastTree, true, (node) => {
    for (const [, double, single, bare] of sourceOf(node, /^raw$/)?.matchAll(pattern) ?? []) {
      ids.push((double ?? single ?? bare)!)
    }
    return true
  })
  return ids
}

/** Give each marker inside it a node of its own, so that a list can follow. It prints the same. */
export function isolateMarkers(root: Nodes): void {
  walk(root, hastTree, true, (node) => {
    if ('children' in node && node.children.some((child) => sourceOf(child, /^raw$/))) {
      node.children = node.children.flatMap(splitAtMarkers)
    }
    return true
  })
}

/** A comment, or what only seems to hold one: an element of plain text, or a tag's attributes. */
const markup =
  /<!--([^]*?)(?:-->|$)|<(script|style|textarea)\b[^]*?(?:<\/\2|$)|<[a-z][^>]*(?:>|$)/gi

function splitAtMarkers(node: RootContent): RootContent[] {
  const source = sourceOf(node, /^raw$/) ?? ''
  const cuts = [0]
  for (const { 0: whole, 1: comment, index } of source.matchAll(markup)) {
    if (comment && isMarker(comment)) cuts.push(index, index + whole.length)
  }
  if (cuts.length === 1) return [node]
  const parts = cuts.map((cut, index) => source.slice(cut, cuts[index + 1]))
  return parts.filter(Boolean).map((value) => ({ ...node, value }) as RootContent)
}
