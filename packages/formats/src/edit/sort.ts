import { isContentsHeading } from '@tocsmith/core/adapter'
import type { Branch, SectionNode } from '@tocsmith/text'
import { isPage } from '../pages.js'
import { sortKey } from '../sort-key.js'
import type { Draft } from './draft.js'
import type { Editable } from './editable.js'
import type { Sort } from './options.js'
import { reorder } from './reorder.js'

/** Sort `nodes`, which are siblings in a row. */
export function sort(
  editable: Editable,
  nodes: SectionNode[],
  options: Sort<unknown>,
  focus?: SectionNode,
): Draft {
  const arrange = arranger(options)
  const [from, to] = [nodes[0]?.from ?? 0, nodes.at(-1)?.to ?? 0]
  const isSorted = (node: SectionNode): boolean =>
    node.from >= from &&
    node.from < to &&
    (!!options.deep || node.parent === nodes[0]!.parent) &&
    // A list shows the headings that follow it, so it must not sink among them.
    !(isPage(editable.document.language) && isContentsHeading(node.heading))

  function orderOf({ children }: Branch): SectionNode[] {
    const waiting = arrange(children.filter(isSorted)).reverse()
    return children.map((child) => (isSorted(child) ? waiting.pop()! : child))
  }

  const draft = reorder(editable, orderOf, { focus })
  return options.through === undefined ? draft : { ...draft, focus: draft.headings[from] }
}

function arranger(options: Sort<unknown>): (nodes: SectionNode[]) => SectionNode[] {
  const { flip, shuffle, reverse, ignoreCase = false, seed = Math.random() * 2 ** 32 } = options
  if (flip) return (nodes) => nodes.reverse()
  const random = randomNumbers(seed)
  const keyOf = ({ heading }: SectionNode): string | number =>
    shuffle ? random() : sortKey(heading.text, ignoreCase)
  const sign = reverse ? -1 : 1
  return (nodes) =>
    nodes
      .map((node) => ({ node, key: keyOf(node) }))
      .sort((a, b) => (a.key < b.key ? -sign : a.key > b.key ? sign : 0))
      .map(({ node }) => node)
}

/** A counter through MurmurHash3's final mix. */
function randomNumbers(seed: number): () => number {
  let state = seed | 0
  return () => {
    let mixed = (state = (state + 0x9e3779b9) | 0)
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return (mixed ^ (mixed >>> 16)) >>> 0
  }
}
