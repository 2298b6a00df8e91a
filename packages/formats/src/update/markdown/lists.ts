// The lists and the other blocks of a document, as far as a table of contents is concerned.
import type { Block } from '@tocsmith/markdown'
import { isHostTag, type Likeness } from '@tocsmith/core/internal'
import type { Container, Leaf, MarkdownDocument } from '@tocsmith/markdown'
import { BLANK, lineEndsIn, lineStartAt, runStart, toExtent, type Span } from '@tocsmith/text'
import { replaceList, type Place } from './place.js'

/** A list, or any other block outside all containers, in whole lines and without the last line end. */
export interface Part extends Span {
  first: Block
  /** It holds code or a heading, in which a line that looks like an item is none. */
  isOpaque: boolean
}

/** How much the list in `lines` is like a table of contents. */
export type Judge = (lines: string[]) => Likeness

export function partsOf({ source, blocks }: MarkdownDocument): Part[] {
  const parts: Part[] = []
  for (const block of blocks) {
    const last = parts.at(-1)
    if (block.parent) {
      if (/^(fence|atx|setext)$/.test(block.kind)) last!.isOpaque = true
    } else if (block.kind !== 'listItem' || !last || !continuesList(source, last, block)) {
      const start = lineStartAt(source, block.start)
      if (last) last.end = toExtent(source, last.start, start).end
      parts.push({ first: block, start, end: source.length, isOpaque: false })
    }
  }
  const last = parts.at(-1)
  if (last) last.end = toExtent(source, last.start, source.length).end
  return parts
}

/** Another bullet starts another list, but right under the last one a reader sees no break. */
function continuesList(source: string, { first }: Part, item: Container): boolean {
  if (first.kind !== 'listItem') return false
  const gap = source.slice(runStart(source, BLANK, item.start), item.start)
  return first.mark === item.mark || lineEndsIn(gap) < 2
}

export function isList({ first }: Part): boolean {
  return first.kind === 'listItem'
}

export function linesOf(source: string, { start, end }: Span): string[] {
  return source.slice(start, end).split(/\r\n?|\n/)
}

/** A list without markers. `head` ends where the headings start that it should list. */
export function handKept(source: string, list: Part, head: Span): Place {
  return {
    head,
    unsettles: false,
    isHandKept: true,
    lines: linesOf(source, list),
    // A list that nothing would replace may well be the author's.
    fill: (text) => (text ? replaceList(source, list, text) : []),
  }
}

/** Whether `text` has a table of contents in some other form: a line of links, a table, or HTML. */
export function hasOtherContents(text: string, least = 2): boolean {
  return (text.match(/\]\(#|href=["']#/g)?.length ?? 0) >= least
}

export function hasHostTag({ source, blocks }: MarkdownDocument): boolean {
  if (!isHostTag(source)) return false
  const isText = (block: Block): block is Leaf => /^(paragraph|html|mdx)$/.test(block.kind)
  return blocks.filter(isText).some(({ start, end }) => isHostTag(source.slice(start, end)))
}
