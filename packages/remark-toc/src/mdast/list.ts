import type { Entry, Inline } from '@tocsmith/core'
import { toHref } from '@tocsmith/core/adapter'
import { plainText } from '@tocsmith/core/internal'
import type { Link, List, ListItem, PhrasingContent, Text } from 'mdast'

interface ListStyle {
  ordered: boolean
  tight: boolean
  /** `delete` nodes may be used. Without GFM, remark-stringify throws on one. */
  strikethrough: boolean
}

/** An item that holds one link, or nothing yet. */
export function createItem(target?: { url: string; label: PhrasingContent[] }): ListItem {
  if (!target) return { type: 'listItem', spread: false, children: [] }
  const link: Link = { type: 'link', title: null, url: target.url, children: target.label }
  return { type: 'listItem', spread: false, children: [{ type: 'paragraph', children: [link] }] }
}

/** The outline as nested lists of links. */
export function buildList(outline: readonly Entry[], style: ListStyle): List {
  const spread = !style.tight
  const items = outline.map(({ id, number, text, content = [text], children }) => {
    const label = (number ? [`${number} `, ...content] : content).map((each) => toNode(each, style))
    const item = createItem(text ? { url: toHref(id), label } : undefined)
    if (children.length > 0) item.children.push(buildList(children, style))
    item.spread = spread
    return item
  })
  return { type: 'list', ordered: style.ordered, spread, children: items }
}

function toNode(piece: Inline, style: ListStyle): PhrasingContent {
  if (typeof piece === 'string') return { type: 'text', value: piece }
  const { tag } = piece
  if (tag === 'code') return { type: 'inlineCode', value: plainText(piece.children) }
  if (tag === 'math') return toInlineMath(plainText(piece.children).slice(1, -1))
  if (tag === 'em' || tag === 'strong' || (tag === 'del' && style.strikethrough)) {
    const type = ({ em: 'emphasis', strong: 'strong', del: 'delete' } as const)[tag]
    return { type, children: piece.children.map((child) => toNode(child, style)) }
  }
  // Markdown has no syntax for the rest: they are elements in HTML, and plain text in Markdown.
  return { type: 'text', value: plainText(piece.children), data: { hName: tag } as Text['data'] }
}

/** The node that remark-math makes, with the element that rehype-katex and MathJax look for. */
function toInlineMath(value: string): PhrasingContent {
  const hProperties = { className: ['language-math', 'math-inline'] }
  const data = { hName: 'code', hProperties, hChildren: [{ type: 'text', value }] }
  return { type: 'inlineMath', value, data } as unknown as PhrasingContent
}
