import type { Entry } from '@tocsmith/core'
import { collapseSpace } from '@tocsmith/core/internal'
import { htmlTokens, isOmit, labelOf, type Token as Piece } from '@tocsmith/html-rules/tokens'
import type { Token } from './markdown-it.js'

export interface Title extends Pick<Entry, 'text' | 'content'> {
  /** It holds an omit comment. */
  omitted?: boolean
}

/** What a reader sees of the inline tokens of a heading. */
export function readTitle(tokens: readonly Token[]): Title {
  const [only] = tokens
  // Most titles are one run of text or of code, and need no tree.
  if (tokens.length === 1 && isWords(only!) && !only!.attrs) {
    const text = collapseSpace(only!.content)
    const isCode = only!.type === 'code_inline' && text
    return isCode ? { text, content: [{ tag: 'code', children: [text] }] } : { text }
  }
  const pieces = toPieces(tokens)
  return { ...labelOf(pieces), omitted: pieces.some(isOmit) }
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
