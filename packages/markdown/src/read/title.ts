import { isOmitComment } from '@tocsmith/core/adapter'
import { hasTemplateTag, type Span } from '@tocsmith/text'
import { inlineTokens } from '../inline/parse.js'
import { trimSpace } from '../syntax/characters.js'
import type { Dialect } from '../syntax/dialects.js'
import { nameOf } from '../syntax/templates.js'
import type { Token } from '../syntax/tokens.js'
import type { MarkdownDocument } from './document.js'
import { commentId, finalBraces } from './explicit-id.js'
import { labelOf, type Label } from './label.js'
import { simpleLabel } from './simple-title.js'
import { slugTextOfTitle } from './slug-text.js'

export interface Title extends Label {
  /** What the host makes the ID from. */
  slugText: string
  id: string | undefined
  omitted: boolean
  /** A template tag adds to the title what only the generator knows. */
  templated: boolean
  /** How much of the source is the title itself, before any comments and `{#id}` at its end. */
  length: number
}

export function isOmit(token: Token | undefined): boolean {
  return token?.kind === 'comment' && isOmitComment(token.value)
}

/** Read the source of an ATX or setext heading's title, which stands at `base` in the document. */
export function readTitle(source: string, base: number, document: MarkdownDocument): Title {
  const { dialect } = document
  const simple = hasDialectSigns(source, dialect) ? undefined : simpleLabel(source)
  if (simple) {
    const { text, content } = simple
    const { length } = source
    return {
      text,
      content,
      slugText: text,
      id: undefined,
      omitted: false,
      templated: false,
      length,
    }
  }
  let tokens = inlineTokens(source, document, base)
  const omitted = tokens.some(isOmit)
  let length = withoutComments(source, tokens)
  let id: string | undefined
  let words = source
  if (dialect.headingIds) {
    const isTag = tokens.at(-1)?.kind === 'template'
    const braces = isTag ? undefined : finalBraces(source.slice(0, length), document)
    id = braces ? braces.id : commentId(tokens, document)
    if (braces) length = trimSpace(source, 0, braces.start)
    if (braces) tokens = inlineTokens((words = source.slice(0, length)), document, base)
  }
  const span = { start: base, end: base + length }
  const templated = isTemplated(tokens, span, document)
  const label = labelOf(toShown(tokens, span, document, templated && !id), document.entities)
  const slugText = slugTextOfTitle(words, tokens, document)
  return { text: label.text, content: label.content, slugText, id, omitted, templated, length }
}

/** What a reader sees of some inline Markdown, such as the label of a list's entry. */
export function plainLabel(source: string, document: MarkdownDocument): string {
  const simple = hasDialectSigns(source, document.dialect) ? undefined : simpleLabel(source)
  return (simple ?? labelOf(inlineTokens(source, document), document.entities)).text
}

/** Whether a title has signs that are plain text in CommonMark, but not in `dialect`. */
function hasDialectSigns(source: string, { math, slugText, templatesInCode }: Dialect): boolean {
  if (templatesInCode && source.includes('{')) return true
  if (math && source.includes('$')) return true
  if (slugText.dropsEmoji && source.includes(':')) return true
  return !!slugText.smart && source.search(slugText.smart) >= 0
}

function isTemplated(tokens: readonly Token[], span: Span, document: MarkdownDocument): boolean {
  const { source, dialect } = document
  if (!dialect.templates) return false
  const addsText = (tag: string): boolean => !/^(raw|endraw|comment)$/.test(nameOf(tag) ?? '')
  if (tokens.some((token) => token.kind === 'template' && addsText(token.value))) return true
  if (!dialect.templatesInCode) return false
  const tags = document
    .liveTags()
    .within(span)
    .map(({ start, end }) => source.slice(start, end))
  const codes = tokens.flatMap((token) => (token.kind === 'code' ? token.value : []))
  const isSlugged = dialect.slugText.source || codes.some(hasTemplateTag)
  return isSlugged && tags.some(addsText)
}

/** The tokens that the label is made of. Template tags show only in a title that no list will have. */
function toShown(
  tokens: readonly Token[],
  span: Span,
  document: MarkdownDocument,
  showsTags: boolean,
): readonly Token[] {
  if (!document.dialect.templates) return tokens
  // A list is outside the `{% raw %}`. Text can be escaped there, but code cannot.
  const isRaw = document.liveTags().touchesRaw(span)
  return tokens.map((token) => {
    const isText =
      (token.kind === 'template' && showsTags) ||
      (token.kind === 'code' && isRaw && /\{[{%]/.test(token.value))
    return isText ? { kind: 'text', value: token.value } : token
  })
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
