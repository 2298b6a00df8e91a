import { isContents, type Place } from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Element, Nodes, Parents, Root, RootContent } from 'hast'
import type { Options } from './options.js'
import { select } from './select.js'
import { parentsOf } from './tree.js'

/** Put its list in each marked place, closed by a marker so that the next run finds it. */
export function fillPlaces(
  tree: Root,
  places: readonly Place<Nodes>[],
  navAt: (place: Place<Nodes>) => Element | undefined,
): void {
  const parents = parentsOf(tree)
  for (const place of places) {
    const { start, stop, list } = place
    const nav = navAt(place)
    const siblings: Nodes[] = parents.get(list ?? start)!.children
    const added: RootContent[] = nav ? [nav] : []
    if (nav && !stop && start.type === 'comment')
      added.push({ type: 'comment', value: ' tocstop ' })
    if (list) siblings.splice(siblings.indexOf(list), 1, ...added)
    else siblings.splice(siblings.indexOf(start) + 1, 0, ...added)
  }
}

/** Put `nav` where `target` and `position` say, in place of the one that an earlier run left. */
export function insertAt(
  tree: Root,
  nav: Element,
  { target, position = 'beforeend' }: Options,
): void {
  const anchor = target ? select(tree, target, 'target')[0] : defaultAnchor(tree)
  if (!anchor) return
  const atStart = position.endsWith('begin')
  // Nothing may stand beside `<body>` or a fragment, so there the list goes just inside.
  const beside =
    (position === 'beforebegin' || position === 'afterend') &&
    anchor !== tree &&
    hastTree.name(anchor) !== 'body'
  const siblings: Nodes[] = (beside ? parentsOf(tree).get(anchor)! : anchor).children
  const inside = atStart ? 0 : siblings.length
  const index = beside ? siblings.indexOf(anchor) + (atStart ? 0 : 1) : inside

  const neighbour = beside === atStart ? index - 1 : index
  if (isEarlierList(siblings[neighbour], nav)) siblings[neighbour] = nav
  else siblings.splice(index, 0, nav)
}

function defaultAnchor(tree: Root): Parents {
  return select(tree, 'main', 'position')[0] ?? select(tree, 'body', 'position')[0] ?? tree
}

function isEarlierList(node: Nodes | undefined, nav: Element): boolean {
  if (!node || hastTree.name(node) !== 'nav') return false
  const same = (name: string): boolean =>
    hastTree.attribute(node, name) === hastTree.attribute(nav, name)
  return same('aria-label') && same('class') && isContents(node, hastTree)
}
