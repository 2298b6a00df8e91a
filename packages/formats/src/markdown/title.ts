import { collapseSpace } from '@tocsmith/core/internal'
import type { Settings } from '../options.js'
import { readAttributes } from './attributes.js'
import { trimSpace } from './characters.js'
import type { MarkdownDocument } from './document.js'
import { numberFootnotes, type Footnote } from './footnotes.js'
import { inlineTokens } from './inline/parse.js'
import type { Token } from './inline/tokens.js'
import { labelOf, type Label } from './label.js'

export interface Title extends Label {
  /** What GitHub makes the ID from. */
  slugText: string | undefined
  id: string | undefined
  omitted: boolean
  /** How much of the source is the title itself, before any comments and `{#id}` at its end. */
  length: number
}

export function isOmit(token: Token | undefined): boolean {
  return token?.kind === 'comment' && /^omit (in|from) toc$/i.test(token.value.trim())
}

/** Reads the titles of one document. */
export class Titles {
  readonly #document: MarkdownDocument
  readonly #settings: Settings
  #footnotes: Map<string, Footnote> | undefined

  constructor(document: MarkdownDocument, settings: Settings) {
    this.#document = document
    this.#settings = settings
  }

  /** Read the source of an ATX or setext heading's title. */
  read(source: string): Title {
    if (!/[\\`*_~[<&{\0\r\n]/.test(source)) {
      const text = collapseSpace(source)
      return { text, slugText: source, id: undefined, omitted: false, length: source.length }
    }
    const tokens = inlineTokens(source, this.#document)
    const title = this.fromTokens(tokens, withoutComments(source, tokens))
    if (!this.#settings.headingIds) return title

    const attributes = this.#finalAttributes(source.slice(0, title.length))
    if (!attributes) return { ...title, id: this.#document.mdx ? commentId(tokens) : undefined }
    const length = trimSpace(source, 0, attributes.start)
    const rest = this.fromTokens(inlineTokens(source.slice(0, length), this.#document), length)
    return { ...rest, id: attributes.id, omitted: title.omitted }
  }

  fromTokens(tokens: readonly Token[], length: number): Title {
    const { text, content } = labelOf(tokens, this.#document.entities)
    // The hosts that read `{#id}` are not GitHub, and the label is nearer to what they slug.
    const slugText = this.#settings.slug?.headingIds ? undefined : this.#textContent(tokens)
    return { text, content, slugText, id: undefined, omitted: tokens.some(isOmit), length }
  }

  /** Images and tags add nothing, though the spaces around them do; a footnote adds its number. */
  #textContent(tokens: readonly Token[]): string {
    let text = ''
    for (const token of tokens) {
      if (token.kind === 'text' || token.kind === 'code') text += token.value
      else if (token.kind === 'footnote') {
        this.#footnotes ??= numberFootnotes(this.#document)
        text += this.#footnotes.get(token.key)?.number ?? ''
      }
    }
    return text
  }

  #finalAttributes(source: string): { id?: string; start: number } | undefined {
    let start = source.endsWith('}') ? source.lastIndexOf('{') : -1
    if (start < 0) return undefined
    let inside = source.slice(start + 1, -1)
    if (source[start - 1] === '\\') {
      // In MDX the braces have to be escaped to get past the compiler.
      if (!this.#document.mdx) return undefined
      inside = inside.replace(/\\$/, '')
      start--
    }
    const attributes = readAttributes(inside)
    const counts = attributes && (attributes.id || this.#settings.slug?.headingIds)
    return counts ? { ...attributes, start } : undefined
  }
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
