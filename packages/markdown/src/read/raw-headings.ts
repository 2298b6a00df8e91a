import type { Span } from '@tocsmith/text'
import type { MarkdownDocument } from './document.js'
import { isHeadingTag, type Tag, type Token } from '../syntax/tokens.js'
import { passagesOf } from './passages.js'
import { isOmit } from './title.js'

/** An `<h2>` element. The span is the whole of it. */
export interface RawHeading extends Span {
  tag: Tag
  title: Span
  tokens: Token[]
  /** Nothing comes before it in its block. */
  first: boolean
  /** The offset of an omit comment right before it. */
  omit: number | undefined
}

/** The offsets in `source` of what may be a heading's start tag. */
export function findHeadingTags(source: string): number[] {
  const offsets: number[] = []
  for (let at = -1; (at = source.indexOf('<', at + 1)) >= 0;) {
    const isH = (source.charCodeAt(at + 1) | 32) === 104
    if (isH && /[1-6]/.test(source.charAt(at + 2))) offsets.push(at)
  }
  return offsets
}

/** The raw headings that start in the block at `index`. */
export function readRawHeadings(document: MarkdownDocument, index: number): RawHeading[] {
  const block = document.blocks[index]!
  const headings: RawHeading[] = []
  if (!('end' in block)) return headings
  let open: RawHeading | undefined
  let previous: Token | undefined
  for (const { base, tokens } of passagesOf(document, block)) {
    for (const token of tokens) {
      const before = previous
      if (token.kind !== 'text' || token.value.trim()) previous = token
      if (!isHeadingTag(token)) {
        open?.tokens.push(token)
        continue
      }
      if (open) close(open, token, base)
      open = undefined
      if (token.kind === 'close') continue
      const title = { start: base + token.end, end: block.end }
      const omit = before?.kind === 'comment' && isOmit(before) ? base + before.start : undefined
      const start = base + token.start
      open = { tag: token, start, end: block.end, title, tokens: [], first: !before, omit }
      headings.push(open)
    }
  }
  // In a paragraph, a start tag with no end is most likely a word: "use an <h2> here".
  if (open && !closeLater(document, index, open) && block.kind !== 'html') headings.pop()
  return headings
}

function close(heading: RawHeading, tag: Tag, base: number): void {
  heading.title.end = base + tag.start
  heading.end = base + (tag.kind === 'close' ? tag.end : tag.start)
}

/** A blank line ends an HTML block, but not the element: `<h1>`, a logo in Markdown, `</h1>`. */
function closeLater(document: MarkdownDocument, index: number, heading: RawHeading): boolean {
  const more: Token[] = []
  for (let block; (block = document.blocks[++index]);) {
    if (block.kind !== 'html' && block.kind !== 'mdx' && block.kind !== 'paragraph') break
    const { base, tokens } = passagesOf(document, block)[0]!
    more.push({ kind: 'text', value: '\n' })
    for (const token of tokens) {
      if (!isHeadingTag(token)) more.push(token)
      else if (token.kind !== 'close') return false
      else {
        heading.tokens = heading.tokens.concat(more)
        close(heading, token, base)
        return true
      }
    }
  }
  return false
}
