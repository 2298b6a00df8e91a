import { TocsmithError } from '@tocsmith/core'
import { markerOf } from '@tocsmith/core/internal'
import { Lines } from '../../lines.js'
import { matchAt } from '../../markdown/characters.js'
import type { MarkdownDocument } from '../../markdown/document.js'
import { passagesOf } from '../../markdown/passages.js'
import type { Leaf, Span } from '../../markdown/scan/blocks.js'

/** A comment in a block of HTML or MDX. Those in code or amid a paragraph are inert. */
export interface BlockComment extends Span {
  value: string
  block: Leaf
}

export interface Markers {
  start: BlockComment
  /** markdown-toc's files begin with a lone `<!-- toc -->`. */
  stop?: BlockComment
}

/** The comments that may be about a table of contents. */
export function findComments(document: MarkdownDocument): BlockComment[] {
  const comments: BlockComment[] = []
  for (const block of document.blocks) {
    if (block.kind !== 'html' && block.kind !== 'mdx') continue
    // Nothing in a processing instruction, a declaration or CDATA is a comment to Markdown.
    if (matchAt(/<\?|<!(?!--)/y, document.source, block.start)) continue
    for (const { base, tokens } of passagesOf(document, block, /\btoc|doctoc/i)) {
      let inCode = 0
      for (const token of tokens) {
        if (token.kind === 'comment' && inCode === 0) {
          const { value, start, end } = token
          comments.push({ value, start: base + start, end: base + end, block })
        } else if ('name' in token && /^(pre|code)$/.test(token.name) && token.kind !== 'void') {
          inCode = Math.max(0, inCode + (token.kind === 'open' ? 1 : -1))
        }
      }
    }
  }
  return comments
}

/** The markers among `comments`, unless they leave the place of the list in doubt. */
export function pairMarkers(source: string, comments: BlockComment[]): Markers | undefined {
  const [start, stop, extra] = comments.filter(({ value }) => markerOf(value))
  const isStop = ({ value }: BlockComment): boolean => markerOf(value) === 'stop'
  const lineOf = (marker: BlockComment): number => new Lines(source).locate(marker.start).line
  const refuse = (marker: BlockComment, reason: string): TocsmithError =>
    new TocsmithError('unbalanced-markers', reason, { line: lineOf(marker) })

  if (!start) return undefined
  if (isStop(start)) {
    throw refuse(start, 'this closing marker has no opening marker above it; add one or remove it')
  }
  if (!stop) {
    if (!/doctoc/i.test(start.value)) return { start }
    throw refuse(start, 'START doctoc is never closed; add an END doctoc comment after its list')
  }
  const opening = `the marker on line ${lineOf(start)}`
  if (!isStop(stop)) throw refuse(stop, `${opening} is still open; remove one of the two`)
  if (extra && isStop(extra)) throw refuse(extra, `${opening} has two closing markers; remove one`)
  if (extra) throw refuse(extra, `${opening} already starts a table of contents; remove one`)

  // An indented closing marker falls into the last item of the list, and is moved out of it.
  let container = stop.block.parent
  while (container !== start.block.parent && container?.kind === 'listItem') {
    container = container.parent
  }
  if (container === start.block.parent) return { start, stop }
  throw refuse(stop, `${opening} is not in the same quote or list item; move one beside the other`)
}

/** `text` as a comment that the language allows. */
export function commentOf(text: string, mdx: boolean): string {
  const inside = text ? ` ${text} ` : ' '
  return mdx ? `{/*${inside}*/}` : `<!--${inside}-->`
}

/** The blocks of a new table of contents. */
export function inMarkers(list: string, title: string | undefined, mdx: boolean): string[] {
  return [commentOf('toc', mdx), ...(title ? [title] : []), list, commentOf('tocstop', mdx)]
}
