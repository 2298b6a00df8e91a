import { TocsmithError } from '@tocsmith/core'
import { markerOf } from '@tocsmith/core/internal'
import { walk, type Tree } from './tree.js'

/** Where a table of contents goes: after `start`, or in place of the `list` of an earlier run. */
export interface Place<Node> {
  start: Node
  stop?: Node
  list?: Node
}

/** The `<!-- toc -->` comments under `root`. `lineOf` gives an error its line. */
export function findPlaces<Node>(
  root: Node,
  tree: Tree<Node>,
  lineOf: (node: Node) => number | undefined,
): Place<Node>[] {
  const places: Place<Node>[] = []
  let open: Place<Node> | undefined
  let list: Node | undefined

  walk(root, tree, true, (node) => {
    const name = tree.name(node)
    if (name === 'template') return undefined
    if (open && !list && /^(nav|ul|ol)$/.test(name ?? '')) {
      if (isContents(node, tree)) list = node
    }
    const comment = tree.comment?.(node)
    const marker = comment && markerOf(comment)
    if (marker === 'start') places.push((open = { start: node }))
    else if (marker === 'stop') {
      if (!open) {
        const reason = 'this closing marker has no <!-- toc --> before it; add one or remove it'
        throw new TocsmithError('unbalanced-markers', reason, { line: lineOf(node) })
      }
      // Without a closing marker, a list further down is the author's own.
      Object.assign(open, { stop: node, list })
      open = undefined
    }
    if (marker) list = undefined
    return true
  })
  return places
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
