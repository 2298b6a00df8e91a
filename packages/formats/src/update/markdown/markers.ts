import {
  codeDepthAfter,
  hasMarkerOptions,
  markedLists,
  type MarkedList,
} from '@tocsmith/core/internal'
import { passagesOf, type Block, type Leaf, type MarkdownDocument } from '@tocsmith/markdown'
import { Lines, matchAt, type Span } from '@tocsmith/text'

/** A comment in a block of HTML or MDX. Those in code or amid a paragraph are inert. */
export interface BlockComment extends Span {
  comment: string
  block: Leaf
}

/** The comments that may be about a table of contents. */
export function findComments(document: MarkdownDocument): BlockComment[] {
  const comments: BlockComment[] = []
  for (const block of document.blocks) {
    const cut = document.jsx && cutMarkerAt(document.source, block)
    if (cut) comments.push(cut)
    if (block.kind !== 'html' && block.kind !== 'mdx') continue
    // Nothing in a processing instruction, a declaration or CDATA is a comment to Markdown.
    if (matchAt(/<\?|<!(?!--)/y, document.source, block.start)) continue
    for (const { base, tokens } of passagesOf(document, block, /toc|<!-- ?t[se] ?-->/i)) {
      let inCode = 0
      for (const token of tokens) {
        if (token.kind === 'comment' && inCode === 0) {
          const { value, start, end } = token
          comments.push({ comment: value, start: base + start, end: base + end, block })
        }
        inCode = codeDepthAfter(inCode, token)
      }
    }
  }
  return comments
}

/** A glob can end an MDX comment too early. What is left of the marker then gets its error. */
function cutMarkerAt(source: string, block: Block): BlockComment | undefined {
  if (block.kind !== 'paragraph' && block.kind !== 'mdx') return undefined
  const [whole, comment] = matchAt(/\{\/\*( *toc .*?)\*\/( *\})?/y, source, block.start) ?? []
  if (!whole || whole.endsWith('}') || !hasMarkerOptions(comment!)) return undefined
  return { comment: comment!, start: block.start, end: block.start + whole.length, block }
}

/** The markers among `comments`, unless they leave the place of a list in doubt. */
export function findMarkers(source: string, comments: BlockComment[]): MarkedList<BlockComment>[] {
  const lineOf = ({ start }: BlockComment): number => new Lines(source).locate(start).line
  return markedLists(comments, lineOf, areSiblings)
}

function areSiblings(start: BlockComment, stop: BlockComment): boolean {
  // An indented closing marker falls into the last item of the list, and is moved out of it.
  let container = stop.block.parent
  while (container !== start.block.parent && container?.kind === 'listItem') {
    container = container.parent
  }
  return container === start.block.parent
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
