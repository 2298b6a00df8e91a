import { isMarker, pairMarkers } from '@tocsmith/core/adapter'
import { optionsInMarker, type MarkerOptions } from '@tocsmith/core/internal'
import { walk, type Tree } from './tree.js'

/** Where a table of contents goes: after `start`, or in place of the `list` of an earlier run. */
export interface Place<Node> {
  start: Node
  stop?: Node
  list?: Node
  /** What the opening marker asks for. */
  options?: MarkerOptions
}

/** The `<!-- toc -->` comments under `root`. `lineOf` gives an error its line. */
export function findPlaces<Node>(
  root: Node,
  tree: Tree<Node>,
  lineOf: (node: Node) => number | undefined,
): Place<Node>[] {
  /** Each marker, with the first list of in-page links between it and the next. */
  const markers: { comment: string; node: Node; list?: Node }[] = []
  walk(root, tree, true, (node) => {
    const name = tree.name(node)
    if (name === 'template') return undefined
    const last = markers.at(-1)
    if (last && !last.list && /^(nav|ul|ol)$/.test(name ?? '') && isContents(node, tree)) {
      last.list = node
    }
    const comment = tree.comment?.(node)
    if (comment && isMarker(comment)) markers.push({ comment, node })
    return true
  })
  // Without a closing marker, a list further down is the author's own.
  return pairMarkers(markers, ({ node }) => lineOf(node)).map(({ start, stop }) => ({
    start: start.node,
    stop: stop?.node,
    list: stop && start.list,
    options: optionsInMarker(start.comment, () => lineOf(start.node)),
  }))
}

/** `headings` without those inside a list that is about to be replaced. */
export function withoutReplaced<Node, Heading extends { node: Node }>(
  headings: Heading[],
  places: readonly Place<Node>[],
  tree: Tree<Node>,
): Heading[] {
  const doomed = new Set<Node>()
  for (const { list } of places) if (list) walk(list, tree, true, (node) => !!doomed.add(node))
  return headings.filter(({ node }) => !doomed.has(node))
}

/**
 * Only a list made wholly of in-page links may be replaced. A `<nav>` may also start with a
 * title: a heading, or the one paragraph that `renderHtml` writes.
 */
export function isContents<Node>(element: Node, tree: Tree<Node>): boolean {
  const [first, second] = Array.from(tree.children(element)).filter(
    (child) => tree.name(child) ?? tree.text(child)?.trim(),
  )
  const nameOf = (node: Node | undefined): string => (node && tree.name(node)) ?? ''
  const titled = /^(p|h[1-6])$/.test(nameOf(first)) && /^[uo]l$/.test(nameOf(second))
  let links = 0
  let other = false
  walk(element, tree, true, (node) => {
    if (other || (titled && node === first)) return undefined
    const name = nameOf(node)
    if (name === 'a' && tree.attribute(node, 'href')?.startsWith('#')) return void links++
    other = name
      ? !/^(nav|[uo]l|li|p|div|span)$/.test(name)
      : !!(tree.text(node) ?? tree.comment?.(node))?.trim()
    return true
  })
  return links > 0 && !other
}
