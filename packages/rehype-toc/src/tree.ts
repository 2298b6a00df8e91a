import { isObject } from '@tocsmith/core/internal'
import { walk } from '@tocsmith/html-rules'
import { asJsx, hastTree } from '@tocsmith/html-rules/hast'
import type { Element, ElementContent, Nodes, Parents } from 'hast'
import { find, html } from 'property-information'

export function setId(node: Nodes, id: string): void {
  if (node.type === 'element') node.properties.id = id
  // Going first lets a spread of the author's win.
  else asJsx(node)?.attributes.unshift({ type: 'mdxJsxAttribute', name: 'id', value: id })
}

/** Whether `node` is JSX with an `id={expression}`, whose value only running the code tells. */
export function hasComputedId(node: Nodes): boolean {
  const attributes = asJsx(node)?.attributes ?? []
  return attributes.some(({ name, value }) => name === 'id' && isObject(value))
}

/** Whether `node` holds an MDX expression, whose text only running the code tells. */
export function hasExpression(node: Nodes): boolean {
  if ('children' in node) return node.children.some(hasExpression)
  return (node.type as string) === 'mdxTextExpression'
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
