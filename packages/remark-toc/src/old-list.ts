// What may be taken for an earlier table of contents, so that replacing it loses no prose.
import type { List, ListItem, Nodes } from 'mdast'
import { walk } from './mdast/walk.js'

/** Whether `node` is a list made wholly of in-page links. */
export function isLinkList(node: Nodes): boolean {
  return node.type === 'list' && holdsOnlyLinks(node)
}

/** `list` without the items that are made wholly of in-page links; nothing if none is left. */
export function withoutEntries(list: List): List | undefined {
  const children = list.children.filter((item) => !holdsOnlyLinks(item))
  if (children.length === list.children.length) return list
  return children.length > 0 ? { ...list, children } : undefined
}

function holdsOnlyLinks(node: List | ListItem): boolean {
  let links = 0
  let others = isScaffolding(node) ? 0 : 1
  walk(node, (child, index, parent) => {
    if (child.type === 'link' && child.url.startsWith('#')) {
      links++
      return false
    }
    // People and other tools put a section number before the link.
    const isNumber =
      child.type === 'text' && index === 0 && parent.children[1] && /^\d[\d.]* $/.test(child.value)
    if (!isNumber && !isScaffolding(child)) others++
    return others === 0
  })
  return links > 0 && others === 0
}

function isScaffolding(node: Nodes): boolean {
  if (node.type === 'text') return !node.value.trim()
  // A tick is the author's own record.
  if (node.type === 'listItem') return node.checked == null
  return ['list', 'paragraph', 'emphasis', 'strong'].includes(node.type)
}
