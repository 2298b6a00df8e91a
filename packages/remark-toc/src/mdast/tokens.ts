import { Tokenizer } from 'htmlparser2'
import type { Nodes, Parents } from 'mdast'

export interface OpenTag {
  kind: 'open'
  name: string
  attributes: Record<string, string | undefined>
}

/** Markdown, raw HTML and JSX in one form. It is flat, because raw tags need not pair up. */
export type Token =
  | OpenTag
  | { kind: 'close'; name: string }
  | { kind: 'text'; value: string; formula?: boolean }
  /** `end` is the offset after the comment in its node's value. */
  | { kind: 'comment'; value: string; end: number }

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

/** The tokens of a node that `isRaw`. Of expressions, only one that is a comment has any. */
export function rawTokens({ type, value = '' }: MdxNode | (Nodes & { value?: string })): Token[] {
  if (type === 'html') return htmlTokens(value)
  const code = value.trim()
  const isComment = code.startsWith('/*') && code.indexOf('*/', 2) === code.length - 2
  return isComment ? [{ kind: 'comment', value: code.slice(2, -2), end: value.length }] : []
}

function htmlTokens(html: string): Token[] {
  const tokens: Token[] = []
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase()
  const ignore = (): void => {}
  let tag: OpenTag
  let attribute = ''
  let value = ''

  function addText(text: string): void {
    const last = tokens.at(-1)
    if (last?.kind === 'text') last.value += text
    else tokens.push({ kind: 'text', value: text })
  }

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname: (start, end) => {
        tag = { kind: 'open', name: nameAt(start, end), attributes: {} }
      },
      onattribname: (start, end) => ([attribute, value] = [nameAt(start, end), '']),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => (tag.attributes[attribute] ??= value),
      onopentagend: () => tokens.push(tag),
      onselfclosingtag: () => tokens.push(tag, { kind: 'close', name: tag.name }),
      onclosetag: (start, end) => tokens.push({ kind: 'close', name: nameAt(start, end) }),
      ontext: (start, end) => addText(html.slice(start, end)),
      ontextentity: (code) => addText(String.fromCodePoint(code)),
      oncomment: (start, end, dashes) =>
        tokens.push({ kind: 'comment', value: html.slice(start, end - dashes), end: end + 1 }),
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
  return tokens
}
