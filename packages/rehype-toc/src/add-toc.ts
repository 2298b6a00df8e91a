import { TocsmithError, type Entry } from '@tocsmith/core'
import { assignIds, buildNav, toOutline } from '@tocsmith/core/adapter'
import { scopesOf } from '@tocsmith/core/internal'
import {
  findPlaces,
  readPage,
  walk,
  withoutReplaced,
  type HtmlHeading,
  type Place,
} from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Element, Nodes, Root } from 'hast'
import { fillPlaces, insertAt } from './insert.js'
import { normalize, type Options } from './options.js'
import { addPermalinks } from './permalinks.js'
import { isolateMarkers, rawIds } from './raw.js'
import { select } from './select.js'
import { createElement, hasComputedId, hasExpression, setId } from './tree.js'

/** Give the headings of `tree` IDs, insert the list where it has a place, and return the outline. */
export function addToc(tree: Root, options?: Options | null): Entry[] {
  if (!Array.isArray(tree?.children)) {
    throw new TocsmithError('invalid-input', 'addToc takes a hast tree; for text, use addIds')
  }
  return addHostedToc(tree, normalize(options), (headings) => headings)
}

/** Sees the headings before they get IDs, and gives those to go on with. */
type Review = (headings: HtmlHeading<Nodes>[]) => HtmlHeading<Nodes>[]

/** `addToc` for a host that has a say in the headings. `settings` are already checked. */
export function addHostedToc(tree: Root, settings: Options, review: Review): Entry[] {
  const { root, selector, permalinks } = settings
  const page = readPage<Nodes>(tree, hastTree, {
    within: root ? new Set(select(tree, root, 'root')) : undefined,
    only: selector ? new Set(select(tree, selector, 'selector')) : undefined,
  })
  isolateMarkers(tree)
  const places = findPlaces<Nodes>(tree, hastTree, (node) => node.position?.start.line)
  const linkable = page.headings.filter(({ node }) => !hasComputedId(node))
  const headings = assignIds(review(withoutReplaced(linkable, places, hastTree)), settings, {
    taken: [...page.targets.keys(), ...rawIds(tree)],
  })
  for (const { node, id, text, generated } of headings) {
    // A host such as Astro makes a better ID for `## {frontmatter.title}`, unless it finds one there.
    if (generated && (text || !hasExpression(node))) setId(node, id)
  }
  if (permalinks) addPermalinks(tree, headings, permalinks === true ? {} : permalinks)

  const outline = toOutline(headings, settings)
  function navAt({ start, options }: Place<Nodes>): Element | undefined {
    const asked = { ...settings, ...options }
    const listed = options?.section
      ? scopesOf(headings)(countBefore(tree, start, headings), options)
      : headings
    return buildNav<Element>(toOutline(listed, asked), asked, createElement)
  }

  // A plugin sees one file, so a list across files stays as it is.
  const own = places.filter(({ options }) => !options?.files)
  if (own.length > 0) fillPlaces(tree, own, navAt)
  else if (settings.target || settings.position) {
    const nav = buildNav<Element>(outline, settings, createElement)
    if (nav) insertAt(tree, nav, settings)
  }
  return outline
}

/** How many of `headings` come before `marker`. */
function countBefore(tree: Root, marker: Nodes, headings: readonly { node: Nodes }[]): number {
  const earlier = new Set<Nodes>()
  walk<Nodes, true>(tree, hastTree, true, (node) => {
    if (earlier.has(marker)) return undefined
    earlier.add(node)
    return true
  })
  return headings.filter(({ node }) => earlier.has(node)).length
}
