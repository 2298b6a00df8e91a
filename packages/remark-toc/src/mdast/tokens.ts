import { htmlTokens, type OpenTag, type Token } from '@tocsmith/html-rules/tokens'
import type { Nodes, Parents } from 'mdast'

/** What is read of the nodes of mdast-util-mdx, which users without MDX do not have. */
interface MdxNode {
  type: string
  value?: string
  name?: string | null
  attributes?: { name?: string; value?: unknown }[]
}

const elements = new Map([
  ['emphasis', 'em'],
  ['strong', 'strong'],
  ['delete', 'del'],
  ['inlineCode', 'code'],
  ['break', 'br'],
  ['image', 'img'],
  ['imageReference', 'img'],
  ['link', 'a'],
  ['linkReference', 'a'],
])

/** Add the tokens of all that is inside `parent` to `tokens`. */
export function phrasingTokens(parent: Parents, tokens: Token[] = []): Token[] {
  for (const node of parent.children) {
    if (isRaw(node)) {
      for (const token of rawTokens(node)) tokens.push(token)
      continue
    }
    const { type, value } = node as MdxNode
    if (type === 'inlineMath') {
      tokens.push({ kind: 'text', value: `$${value}$`, formula: true })
      continue
    }
    const tag = markdownTag(node) ?? jsxTag(node)
    if (tag) tokens.push(tag)
    if ('children' in node) phrasingTokens(node, tokens)
    else if ('value' in node) tokens.push({ kind: 'text', value: node.value })
    if (tag) tokens.push({ kind: 'close', name: tag.name })
  }
  return tokens
}

function markdownTag(node: Nodes): OpenTag | undefined {
  const name = elements.get(node.type)
  const { url, alt } = node as { url?: string; alt?: string | null }
  return name ? { kind: 'open', name, attributes: { href: url, alt: alt ?? '' } } : undefined
}

/** The start tag of a JSX element, without the attributes that only running the code would tell. */
export function jsxTag(node: MdxNode | Nodes): OpenTag | undefined {
  if (!node.type.startsWith('mdxJsx')) return undefined
  const element = node as MdxNode
  const attributes: OpenTag['attributes'] = {}
  for (const { name, value } of element.attributes ?? []) {
    if (name && (value == null || typeof value === 'string')) attributes[name] = value ?? ''
  }
  return { kind: 'open', name: element.name ?? '', attributes }
}

/** Raw HTML or an MDX expression: a node whose value is not text. */
export function isRaw({ type }: { type: string }): boolean {
  return type === 'html' || type === 'mdxFlowExpression' || type === 'mdxTextExpression'
}

/** The code of the first MDX expression in `node` that is more than a comment or a space. */
export function expressionIn(node: Nodes): string | undefined {
  if ('children' in node) return node.children.map(expressionIn).find(Boolean)
  const { type, value = '' } = node as MdxNode
  const isCode = type === 'mdxTextExpression' && rawTokens(node).length === 0
  return isCode && /[^\s'"]/.test(value) ? value.trim() : undefined
}

/** The tokens of a node that `isRaw`. Of expressions, only one that is a comment has any. */
export function rawTokens({ type, value = '' }: MdxNode | (Nodes & { value?: string })): Token[] {
  if (type === 'html') return htmlTokens(value)
  const code = value.trim()
  const isComment = code.startsWith('/*') && code.indexOf('*/', 2) === code.length - 2
  return isComment ? [{ kind: 'comment', value: code.slice(2, -2), end: value.length }] : []
}
