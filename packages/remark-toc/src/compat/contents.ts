import type { List, ListItem, PhrasingContent } from 'mdast'
import { createItem } from '../mdast/list.js'
import type { TocSettings } from './options.js'
import type { Listed } from './search.js'

/**
 * The list that mdast-util-toc builds. It nests by rank, with a bare item for each skipped one,
 * and only what holds a sublist is spread.
 */
export function contents(
  listed: readonly Listed[],
  { ordered = false, tight = false }: TocSettings,
): List | undefined {
  if (listed.length === 0) return undefined
  const createList = (): List => ({ type: 'list', ordered, spread: false, children: [] })
  const top = listed.reduce((lowest, { node }) => Math.min(lowest, node.depth), Infinity)
  const outermost = createList()

  function sublistOf(list: List): List {
    if (list.children.length === 0) list.children.push(createItem())
    const item: ListItem = list.children.at(-1)!
    const last = item.children.at(-1)
    if (last?.type === 'list') return last
    const sublist = createList()
    item.children.push(sublist)
    item.spread = !tight
    if (last) list.spread = !tight
    return sublist
  }

  for (const { node, id } of listed) {
    let list = outermost
    for (let depth = top; depth < node.depth; depth++) list = sublistOf(list)
    list.children.push(createItem({ url: `#${id}`, label: copyLabel(node.children, []) }))
  }
  return outermost
}

/** Add copies of `nodes` to `copies`, without positions, links and footnote marks. */
function copyLabel(nodes: PhrasingContent[], copies: PhrasingContent[]): PhrasingContent[] {
  for (const node of nodes) {
    if (node.type === 'link' || node.type === 'linkReference') copyLabel(node.children, copies)
    else if (node.type !== 'footnoteReference') copies.push(copyNode(node))
  }
  return copies
}

function copyNode(node: PhrasingContent): PhrasingContent {
  const copy: Record<string, unknown> = {}
  for (const key in node) {
    if (key === 'position') continue
    const value: unknown = node[key as keyof typeof node]
    if (key === 'children') copy[key] = copyLabel(value as PhrasingContent[], [])
    else copy[key] = typeof value === 'object' && value ? structuredClone(value) : value
  }
  return copy as unknown as PhrasingContent
}
