import { isOmitComment } from '@tocsmith/core/adapter'
import { readAttributes } from '@tocsmith/core/internal'
import type { Settings } from '@tocsmith/text'
import { trimSpace } from '../syntax/characters.js'
import type { MarkdownDocument } from './document.js'
import { inlineTokens } from '../inline/parse.js'
import type { Token } from '../syntax/tokens.js'
import { labelOf, type Label } from './label.js'
import { simpleLabel } from './simple-title.js'

export interface Title extends Label {
  /** What GitHub makes the ID from. */
  slugText: string | undefined
  id: string | undefined
  omitted: boolean
  /** How much of the source is the title itself, before any comments and `{#id}` at its end. */
  length: number
}

export function isOmit(token: Token | undefined): boolean {
  return token?.kind === 'comment' && isOmitComment(token.value)
}

/** Read the source of an ATX or setext heading's title. */
export function readTitle(source: string, document: MarkdownDocument, settings: Settings): Title {
  const simple = simpleLabel(source)
  if (simple) {
    const { text, content } = simple
    return { text, content, slugText: text, id: undefined, omitted: false, length: source.length }
  }
  const tokens = inlineTokens(source, document)
  const title = { ...titleOf(tokens, document, settings), length: withoutComments(source, tokens) }
  if (!settings.headingIds) return title

  const attributes = finalAttributes(source.slice(0, title.length), document.mdx)
  if (!attributes || !(attributes.id || settings.slug?.headingIds)) {
    return { ...title, id: document.mdx ? commentId(tokens) : undefined }
  }
  const length = trimSpace(source, 0, attributes.start)
  const rest = titleOf(inlineTokens(source.slice(0, length), document), document, settings)
  return { ...rest, id: attributes.id, omitted: title.omitted, length }
}

export function titleOf(
  tokens: readonly Token[],
  document: MarkdownDocument,
  settings: Settings,
): Omit<Title, 'length'> {
  const { text, content } = labelOf(tokens, document.entities)
  // The hosts that read `{#id}` are not GitHub, and the label is nearer to what they slug.
  const slugText = settings.slug?.headingIds ? undefined : textContent(tokens, document)
  return { text, content, slugText, id: undefined, omitted: tokens.some(isOmit) }
}

/** Images and tags add nothing, though the spaces around them do; a footnote adds its number. */
function textContent(tokens: readonly Token[], document: MarkdownDocument): string {
  let text = ''
  for (const token of tokens) {
    if (token.kind === 'text' || token.kind === 'code') text += token.value
    else if (token.kind === 'footnote') text += document.shownNotes().get(token.key)?.number ?? ''
  }
  return text
}

function finalAttributes(source: string, mdx: boolean): { id?: string; start: number } | undefined {
  let start = source.endsWith('}') ? source.lastIndexOf('{') : -1
  if (start < 0) return undefined
  let inside = source.slice(start + 1, -1)
  if (source[start - 1] === '\\') {
    // In MDX the braces have to be escaped to get past the compiler.
    if (!mdx) return undefined
    inside = inside.replace(/\\$/, '')
    start--
  }
  const attributes = readAttributes(inside)
  return attributes && { ...attributes, start }
}

/** The length of `source` without the comments at its end. */
function withoutComments(source: string, tokens: readonly Token[]): number {
  let end = source.length
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index]!
    if (token.kind === 'comment' && token.end === end) end = trimSpace(source, 0, token.start)
  }
  return end
}

/** Docusaurus also takes an ID from a comment at the end of an MDX title. */
function commentId(tokens: readonly Token[]): string | undefined {
  const last = tokens.at(-1)
  return last?.kind === 'comment' ? /^#(\S+)$/.exec(last.value.trim())?.[1] : undefined
}
