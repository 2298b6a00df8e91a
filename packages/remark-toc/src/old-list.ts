// A table of contents that the tree already has: what it says, and how it is brought up to date.
import { isAllLinks, percentDecode, type Item, type OldItem } from '@tocsmith/core/internal'
import type { Link, LinkReference, List, ListItem, Nodes } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { walk } from './mdast/walk.js'

export interface NodeItem extends OldItem<NodeItem> {
  node: ListItem
  link?: Link | LinkReference
  /** Its first sublist. */
  sublist?: List
}

/** The URL of each link definition, by its identifier. */
export type Definitions = ReadonlyMap<string, string>

export function readList(list: List, definitions: Definitions): NodeItem[] {
  return list.children.map((node) => {
    const sublists = node.children.filter((child) => child.type === 'list')
    const { link, hasProse } = readText(node)
    const url = link?.type === 'linkReference' ? definitions.get(link.identifier) : link?.url
    const fragment = url?.startsWith('#') ? percentDecode(url.slice(1)) : undefined
    const children = sublists.flatMap((each) => readList(each, definitions))
    const label = link && toString(link)
    return { node, link, sublist: sublists[0], label, fragment, hasProse, children }
  })
}

/** An item's first link, and whether it has anything else but emphasis and a section number. */
function readText(item: ListItem): Pick<NodeItem, 'link' | 'hasProse'> {
  let link: NodeItem['link']
  // A tick is the author's own record.
  let hasProse = item.checked != null
  walk(item, (node) => {
    if (node.type === 'list') return false
    if (!link && (node.type === 'link' || node.type === 'linkReference')) {
      link = node
      return false
    }
    hasProse ||= !isScaffolding(node, !link)
    return true
  })
  return { link, hasProse }
}

function isScaffolding(node: Nodes, isBeforeLink: boolean): boolean {
  if (node.type !== 'text') return ['paragraph', 'emphasis', 'strong'].includes(node.type)
  return !node.value.trim() || (isBeforeLink && /^\d[\d.]* $/.test(node.value))
}

/** `list` without the items that are made wholly of in-page links; nothing if none is left. */
export function withoutEntries(list: List, definitions: Definitions): List | undefined {
  const children = readList(list, definitions).flatMap((item) =>
    isAllLinks([item]) ? [] : item.node,
  )
  if (children.length === list.children.length) return list
  return children.length > 0 ? { ...list, children } : undefined
}

/** The list of `items`, in the style of `model`. An item that is still right is the node that it was. */
export function toList(
  items: Item<NodeItem>[],
  model: List,
  create: (item: Item<NodeItem>) => ListItem,
): List {
  const children = items.map((item) => {
    const { old } = item
    const node = old ? revised(old, item, create) : create(item)
    const sublist =
      item.children.length > 0 ? [toList(item.children, old?.sublist ?? model, create)] : []
    const at = node.children.findIndex(({ type }) => type === 'list')
    const text = node.children.filter(({ type }) => type !== 'list')
    return { ...node, children: text.toSpliced(at < 0 ? text.length : at, 0, ...sublist) }
  })
  return { ...model, children }
}

function revised(
  { node, link }: NodeItem,
  item: Item<NodeItem>,
  create: (item: Item<NodeItem>) => ListItem,
): ListItem {
  if (!link || !(item.needsTarget || item.needsLabel)) return node
  const fresh = readText(create(item)).link as Link
  if (item.needsLabel) link.children = fresh.children
  if (item.needsTarget) Object.assign(link, { type: 'link', url: fresh.url })
  return node
}
