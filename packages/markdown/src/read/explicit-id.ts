// The ways in which an author gives a heading its ID.
import { readAttributes, readCommentId, readTitleBraces } from '@tocsmith/core/internal'
import { matchAt } from '@tocsmith/text'
import type { HeadingBlock } from '../syntax/blocks.js'
import type { Token } from '../syntax/tokens.js'
import type { MarkdownDocument } from './document.js'

/** The braces that end a title and are no part of it, such as `{#id .class}`. */
export function finalBraces(
  title: string,
  { jsx, dialect }: MarkdownDocument,
): { id?: string; start: number } | undefined {
  let start = title.endsWith('}') ? title.lastIndexOf('{') : -1
  if (start < 0) return undefined
  let inside = title.slice(start + 1, -1)
  if (title[start - 1] === '\\') {
    // In MDX the braces have to be escaped to get past the compiler.
    if (!jsx) return undefined
    inside = inside.replace(/\\$/, '')
    start--
  }
  if (dialect.commentIds === 'any' && inside.startsWith('/*')) {
    const id = readCommentId(/^\/\*([^]*)\*\/$/.exec(inside)?.[1] ?? '', true)
    return id ? { id, start } : undefined
  }
  const braces = readTitleBraces(inside, title[start - 1], dialect.braces)
  return braces && { id: braces.id, start }
}

/** The ID in the comment that ends a title: Docusaurus' `#id`, or react.dev's bare word in MDX. */
export function commentId(
  tokens: readonly Token[],
  { mdx, dialect }: MarkdownDocument,
): string | undefined {
  const last = tokens.at(-1)
  if (last?.kind !== 'comment') return undefined
  if (last.isExpression) return readCommentId(last.value, dialect.commentIds === 'any')
  return dialect.commentIds && !mdx ? readCommentId(last.value, false) : undefined
}

/** The ID in kramdown's `{: #id}` on the line below the heading at `index`, or alone above it. */
export function attributeLineId(
  { source, blocks }: MarkdownDocument,
  index: number,
): string | undefined {
  const { start, end } = blocks[index] as HeadingBlock
  let inside = matchAt(/\r?\n[ \t>]*\{(:[^{}\r\n]*)\}[ \t]*$/my, source, end)?.[1]
  const above = index > 0 ? blocks[index - 1] : undefined
  // Right below another block, the line is that block's.
  if (!inside && above?.kind === 'paragraph' && followsBlankLine(source, above.start)) {
    inside = /^\{(:[^{}\r\n]*)\}[ \t]*\r?\n[ \t]*$/.exec(source.slice(above.start, start))?.[1]
  }
  return inside && readAttributes(inside)?.id
}

function followsBlankLine(source: string, offset: number): boolean {
  return !!matchAt(/(?<=(?:^|\n[ \t\r]*\n|---\r?\n)[ \t]*)/y, source, offset)
}
