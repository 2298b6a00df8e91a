import type { Entry, Inline } from '@tocsmith/core'
import { htmlTokens, isOmit, labelOf, type Token as Piece } from '@tocsmith/html-rules/tokens'
import type { Token } from './markdown-it.js'

export interface Title extends Pick<Entry, 'text' | 'content'> {
  /** It holds an omit comment. */
  omitted?: boolean
}

/** What a reader sees of the inline tokens of a heading. */
export function readTitle(tokens: readonly Token[]): Title {
  const title = readPlainTitle(tokens)
  if (title) return title
  const pieces = toPieces(tokens)
  return { ...labelOf(pieces), omitted: pieces.some(isOmit) }
}

/** White space that a label would lose or change. */
const untidy = /^\s|\s\s|[^\S ]|\s$/

/** Most titles are only text and code, which are their label as they stand. */
function readPlainTitle(tokens: readonly Token[]): Title | undefined {
  let text = ''
  let hasCode = false
  for (const token of tokens) {
    if (!isWords(token) || token.attrs || !token.content) return undefined
    if (token.type === 'code_inline') {
      if (tokens.length > 1 && untidy.test(token.content)) return undefined
      hasCode = true
    }
    text += token.content
  }
  if (untidy.test(text)) return undefined
  if (!hasCode) return { text }
  const content = tokens.map(({ type, content }): Inline =>
    type === 'text' ? content : { tag: 'code', children: [content] },
  )
  return { text, content }
}

/** The text that markdown-it-anchor slugs. Pictures, tags, emoji and line breaks add nothing. */
export function anchorText(tokens: readonly Token[]): string {
  let text = ''
  for (const token of tokens) if (isWords(token)) text += token.content
  return text
}

function isWords({ type }: Token): boolean {
  return type === 'text' || type === 'code_inline'
}

/** The tokens as the tags and text of the HTML that they become. */
export function toPieces(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = []
  for (const token of tokens) {
    const { type, tag: name, nesting, content: value } = token
    if (type === 'html_inline') pieces.push(...htmlTokens(value))
    else if (nesting > 0) pieces.push(startTag(token))
    else if (nesting < 0) pieces.push({ kind: 'close', name })
    else if (type === 'image')
      pieces.push(startTag(token, { alt: anchorText(token.children ?? []) }))
    else if (type === 'code_inline')
      pieces.push(startTag(token), { kind: 'text', value }, { kind: 'close', name })
    else if (type === 'math_inline')
      pieces.push({ kind: 'text', value: `$${value}$`, formula: true })
    else pieces.push({ kind: 'text', value: type.endsWith('break') ? ' ' : value })
  }
  return pieces
}

function startTag({ tag, attrs }: Token, attributes: Record<string, string> = {}): Piece {
  for (const [name, value] of attrs ?? []) attributes[name] ??= String(value)
  return { kind: 'open', name: tag, attributes }
}
