import { walk, type Tree } from '@tocsmith/html/internal/rules'
import type { Element, ElementContent, Nodes, Parents } from 'hast'
import { find, html } from 'property-information'

/** An element written as JSX, which MDX leaves in the tree as it is. */
interface JsxElement {
  name: string | null
  attributes: { type: string; name?: string; value?: unknown }[]
}

function asJsx(node: Nodes): JsxElement | undefined {
  return node.type.startsWith('mdxJsx') ? (node as unknown as JsxElement) : undefined
}

/** The text of an MDX expression, or of HTML that remark-rehype passed through unparsed. */
function sourceOf(node: Nodes, type: RegExp): string | undefined {
  return type.test(node.type) && 'value' in node ? node.value : undefined
}

function attribute(node: Nodes, name: string): string | undefined {
  const { property } = find(html, name)
  let value: unknown
  if (node.type === 'element') value = node.properties[property] ?? node.properties[name]
  else {
    const found = asJsx(node)?.attributes.find(
      (each) => each.name === name || each.name === property,
    )
    value = found && (found.value ?? true)
  }
  if (value === true) return name.startsWith('aria-') ? 'true' : ''
  if (value === false && name === 'data-toc') return 'false'
  if (Array.isArray(value)) return value.join(' ')
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

export const hastTree: Tree<Nodes> = {
  // In JSX, `<H2>` is a component and not an element, so its name keeps its case.
  name: (node) =>
    node.type === 'element' ? node.tagName.toLowerCase() : (asJsx(node)?.name ?? undefined),
  attribute,
  mayMatter: (node) => node.type !== 'element' || Object.keys(node.properties).length > 0,
  children: (node) => ('children' in node ? node.children : []),
  text: (node) => (node.type === 'text' ? node.value : undefined),
  comment: (node) =>
    node.type === 'comment'
      ? node.value
      : (sourceOf(node, /^raw$/)?.match(/^\s*<!--([^>]*)-->\s*$/) ??
          sourceOf(node, /^mdx\w+Expression$/)?.match(/^\s*\/\*([^*]*)\*\/\s*$/))?.[1],
}

export function setId(node: Nodes, id: string): void {
  if (node.type === 'element') node.properties.id = id
  // Going first lets an `id={expression}` or a spread of the author's win.
  else asJsx(node)?.attributes.unshift({ type: 'mdxJsxAttribute', name: 'id', value: id })
}

/** The IDs inside HTML that was passed through unparsed. One too many does no harm. */
export function rawIds(root: Nodes): string[] {
  const ids: string[] = []
  const pattern = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi
  walk(root, hastTree, true, (node) => {
    for (const [, double, single, bare] of sourceOf(node, /^raw$/)?.matchAll(pattern) ?? []) {
      ids.push((double ?? single ?? bare)!)
    }
    return true
  })
  return ids
}

/** Each node's parent, which hast does not record. */
export function parentsOf(root: Nodes): Map<Nodes, Parents> {
  const parents = new Map<Nodes, Parents>()
  walk(root, hastTree, true, (node) => {
    if ('children' in node) for (const child of node.children) parents.set(child, node)
    return true
  })
  return parents
}

export function createElement(
  tagName: string,
  attributes: Record<string, string>,
  children: (ElementContent | string)[],
): Element {
  const properties = Object.entries(attributes).map(([name, value]) => {
    const { property, spaceSeparated } = find(html, name)
    return [property, spaceSeparated ? value.split(' ') : value]
  })
  return {
    type: 'element',
    tagName,
    properties: Object.fromEntries(properties),
    children: children.map((value) =>
      typeof value === 'string' ? { type: 'text', value } : value,
    ),
  }
}
