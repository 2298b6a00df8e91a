import type { Nodes } from 'hast'
import { find, html } from 'property-information'
import type { Tree } from './tree.js'

/** An element written as JSX, which MDX leaves in the tree as it is. */
interface JsxElement {
  name: string | null
  attributes: { type: string; name?: string; value?: unknown }[]
}

export function asJsx(node: Nodes): JsxElement | undefined {
  return node.type.startsWith('mdxJsx') ? (node as unknown as JsxElement) : undefined
}

/** The text of an MDX expression, or of HTML that remark-rehype passed through unparsed. */
export function sourceOf(node: Nodes, type: RegExp): string | undefined {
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
