import type { Identified } from '@tocsmith/core/adapter'
import {
  buildPermalink,
  permalinkPosition,
  walk,
  type HtmlHeading,
  type PermalinkOptions,
} from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Element, ElementContent, Nodes } from 'hast'
import { createElement } from './tree.js'

/** Give each heading that readers can see a link to itself, unless it has one. */
export function addPermalinks(
  root: Nodes,
  headings: readonly Identified<HtmlHeading<Nodes>>[],
  options: PermalinkOptions,
): void {
  const inControl = insideControls(root)

  for (const { node, id, text, unlisted, unreachable } of headings) {
    if (!text || unlisted || unreachable || inControl.has(node)) continue
    const position = permalinkPosition(id, linksIn(node), options)
    if (!position) continue

    const heading = node as Element
    if (position === 'wrap') {
      heading.children = [
        buildPermalink<ElementContent>({ id, text }, options, createElement, heading.children),
      ]
      continue
    }
    const link = buildPermalink<ElementContent>({ id, text }, options, createElement)
    const space = { type: 'text', value: ' ' } as const
    if (position === 'prepend') heading.children.unshift(link, space)
    else heading.children.push(space, link)
  }
}

/** The `href` of each `<a>` in `heading`. */
function linksIn(heading: Nodes): (string | undefined)[] {
  const links: (string | undefined)[] = []
  walk(heading, hastTree, true, (node) => {
    if (hastTree.name(node) === 'a') links.push(hastTree.attribute(node, 'href'))
    return true
  })
  return links
}

/** The nodes inside a link or a button, such as a card's heading, where no link may stand. */
function insideControls(root: Nodes): Set<Nodes> {
  const found = new Set<Nodes>()
  walk(root, hastTree, false, (node, inside) => {
    if (inside) found.add(node)
    return inside || /^(a|button)$/.test(hastTree.name(node) ?? '')
  })
  return found
}
