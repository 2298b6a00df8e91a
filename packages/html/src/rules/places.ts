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

/** Only a list made wholly of in-page links may be replaced. Its `<nav>` may have a title. */
function isContents<Node>(element: Node, tree: Tree<Node>): boolean {
  let links = 0
  let other = false
  walk(element, tree, { listed: false }, (node, state) => {
    if (other) return undefined
    const name = tree.name(node)
    if (name === 'a' && tree.attribute(node, 'href')?.startsWith('#')) return void links++
    other =
      /^(a|img|table|pre)$/.test(name ?? '') ||
      !!markerOf(tree.comment?.(node) ?? '') ||
      (state.listed && !!tree.text(node)?.trim())
    return name === 'ul' || name === 'ol' ? { listed: true } : state
  })
  return links > 0 && !other
}
