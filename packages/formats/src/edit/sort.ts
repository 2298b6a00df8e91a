import { isContentsHeading } from '@tocsmith/core/adapter'
import { isSection, type Branch, type SectionNode } from '@tocsmith/text'
import { isPage } from '../pages.js'
import { sortKey } from '../sort-key.js'
import type { Draft } from './draft.js'
import type { Editable } from './editable.js'
import type { Sort } from './options.js'
import { reorder } from './reorder.js'

export function sort(
  editable: Editable,
  node: SectionNode | undefined,
  options: Sort<unknown>,
): Draft {
  const top = node ?? editable.tree.root
  const arrange = arranger(options)
  // A list shows the headings that follow it, so it must not sink among them.
  const isFixed = ({ heading }: SectionNode): boolean =>
    isPage(editable.document.language) && isContentsHeading(heading)
  const isBelow = (branch: Branch): boolean =>
    isSection(branch) && branch.from >= top.from && branch.from < top.to

  function orderOf(branch: Branch): SectionNode[] {
    const { children } = branch
    if (branch !== top && !(options.deep && isBelow(branch))) return children
    const waiting = arrange(children.filter((child) => !isFixed(child))).reverse()
    return children.map((child) => (isFixed(child) ? child : waiting.pop()!))
  }

  return reorder(editable, orderOf, { focus: node })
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
