import { TocsmithError, type Entry } from '@tocsmith/core'
import { assignIds, buildNav, toOutline } from '@tocsmith/core/adapter'
import { findPlaces, readPage, withoutReplaced } from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Element, Nodes, Root } from 'hast'
import { fillPlaces, insertAt } from './insert.js'
import { normalize, type Options } from './options.js'
import { addPermalinks } from './permalinks.js'
import { isolateMarkers, rawIds } from './raw.js'
import { select } from './select.js'
import { createElement, hasComputedId, setId } from './tree.js'

/** Give the headings of `tree` IDs, insert the list where it has a place, and return the outline. */
export function addToc(tree: Root, options?: Options | null): Entry[] {
  if (!Array.isArray(tree?.children)) {
    throw new TocsmithError('invalid-input', 'addToc takes a hast tree; for text, use addIds')
  }
  const settings = normalize(options)
  const { root, selector, permalinks } = settings
  const page = readPage<Nodes>(tree, hastTree, {
    within: root ? new Set(select(tree, root, 'root')) : undefined,
    only: selector ? new Set(select(tree, selector, 'selector')) : undefined,
  })
  isolateMarkers(tree)
  const places = findPlaces<Nodes>(tree, hastTree, (node) => node.position?.start.line)
  const linkable = page.headings.filter(({ node }) => !hasComputedId(node))
  const headings = assignIds(withoutReplaced(linkable, places, hastTree), settings, {
    taken: [...page.targets.keys(), ...rawIds(tree)],
  })
  for (const { node, id, generated } of headings) if (generated) setId(node, id)
  if (permalinks) addPermalinks(tree, headings, permalinks === true ? {} : permalinks)

  const outline = toOutline(headings, settings)
  const nav = buildNav<Element>(outline, settings, createElement)
  if (places.length > 0) fillPlaces(tree, places, nav)
  else if (nav && (settings.target || settings.position)) insertAt(tree, nav, settings)
  return outline
}
