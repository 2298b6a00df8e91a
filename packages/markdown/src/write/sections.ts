import {
  countWhile,
  firstLineOf,
  lineEndsIn,
  Lines,
  lineStartAt,
  toExtent,
  type Extent,
  type Pair,
  type Section,
  type Span,
  type Writer,
} from '@tocsmith/text'
import { markdownMarks, pairUp } from '@tocsmith/text/editing'
import type { MarkdownDocument } from '../read/document.js'
import type { Block } from '../syntax/blocks.js'
import { definitionsOf } from '../syntax/definitions.js'
import { labelKey } from '../syntax/link-syntax.js'
import { elementMarks } from './elements.js'
import { anchorsOnly, firstLabelLine } from './labels.js'

/** A block outside all containers, in whole lines. */
interface Part extends Span {
  block: Block
}

/** Such a comment closes what is above it. Any other is taken to name the definitions below. */
const closingComment = /stop|end\b|\/toc/i

/** Where the sections of a Markdown document start and end, and what ties them to the rest. */
export function markdownSections(
  document: MarkdownDocument,
  headings: readonly Section[],
): Pick<Writer, 'extentOf' | 'pairsIn' | 'sharedIn'> {
  const { source } = document
  const lines = new Lines(source)
  const parts = partsOf(document)
  const sectionAt = new Map(headings.map((each) => [firstLineOf(each), each]))
  const textOf = ({ start, end }: Span): string => source.slice(start, end)
  const countBefore = (offset: number): number => countWhile(parts, ({ start }) => start < offset)

  /** A label just above a heading is that heading's. */
  function startOf(line: number): number {
    const first = sectionAt.has(line) ? firstLabelLine(lines, line, isProse) : line
    // An empty element may take several lines.
    const above = sectionAt.has(line) ? parts[countBefore(lines.startOf(first)) - 1] : undefined
    const isAnchor = above && above.end < lines.startOf(first) && anchorsOnly.test(textOf(above))
    return isAnchor && above.block.kind !== 'indented' ? above.start : lines.startOf(first)
  }

  function isProse(line: number): boolean {
    const kind = parts[countBefore(lines.endOf(line)) - 1]?.block.kind
    return kind !== 'indented' && kind !== 'fence' && !/^\s{2}|^\t/.test(lines.text(line))
  }

  function extentOf(heading: Section): Extent {
    const start = startOf(firstLineOf(heading))
    const { end } = toExtent(source, start, startOf(heading.endLine + 1))
    return { start, end, bodyEnd: bodyEndOf(start, end), final: heading.endLine >= lines.count }
  }

  function bodyEndOf(start: number, end: number): number {
    let bodyEnd = end
    let hasDefinition = false
    for (let index = countBefore(end) - 1; index > 0 && parts[index]!.start > start; index--) {
      const part = parts[index]!
      if (labelsOf(part.block).length > 0) hasDefinition = true
      else if (!hasDefinition || !isCaption(part)) break
      const above = parts[index - 1]!.end
      // Without a blank line above it, a definition would join whatever paragraph came there.
      if (lineEndsIn(source.slice(above, part.start)) > 1) bodyEnd = above
    }
    return bodyEnd
  }

  function isCaption(part: Part): boolean {
    const text = textOf(part).trim()
    const isComment = /^(?:<!--|\{\/\*)/.test(text) && /(?:-->|\*\/\})$/.test(text.slice(-3))
    return isComment && !closingComment.test(text)
  }

  /** The labels of a block that holds nothing but definitions. A footnote's has its `^`. */
  function labelsOf(block: Block): string[] {
    if (block.kind === 'footnoteDefinition') return [`^${block.mark}`]
    if (block.kind !== 'paragraph') return []
    const { list, textStart } = definitionsOf(source, block)
    return textStart >= block.end ? list.map(({ label }) => labelKey(label)) : []
  }

  function sharedIn({ start, end }: Span): (Span & { inner?: boolean })[] {
    const definers = new Map<string, Span & { inner?: boolean }>()
    const shared = new Set<Span>()
    const define = (key: string, span: Span & { inner?: boolean }): unknown =>
      definers.has(key) || definers.set(key, span)
    const own = new Map(
      parts.slice(countBefore(start), countBefore(end)).map((part) => [part.block, part]),
    )
    for (const block of document.blocks) {
      if (block.start < start || block.start >= end) continue
      const part = own.get(block)
      const labels = part ? labelsOf(block) : []
      if (part && block.kind === 'esm') shared.add(part)
      for (const key of labels) define(key, part!)
      if (labels.length > 0) continue
      // Definitions also count above a paragraph's text, and in a quote or a list.
      const { list, textStart } = definitionsOf(source, block)
      const span = { ...toExtent(source, block.start, textStart), inner: true }
      for (const { label } of list) define(labelKey(label), span)
    }

    // A footnote that stays may need further definitions.
    const users = [source.slice(0, start), source.slice(end)]
    for (const text of users) {
      for (const [, label] of text.matchAll(/\[([^[\]]+)\]/g)) {
        const span = definers.get(labelKey(label!))
        if (!span || shared.has(span)) continue
        shared.add(span)
        users.push(textOf(span))
      }
    }
    // A definition in a footnote stays with it.
    return outermost([...shared])
  }

  const pairsIn = (prose: string): Pair[] =>
    pairUp([...elementMarks(document), ...markdownMarks(prose)])

  return { extentOf, sharedIn, pairsIn }
}

function partsOf({ source, blocks }: MarkdownDocument): Part[] {
  const top = blocks.filter(({ parent }) => !parent)
  const starts = top.map(({ start }) => lineStartAt(source, start))
  return top.map((block, index) => {
    const { start, end } = toExtent(source, starts[index]!, starts[index + 1] ?? source.length)
    return { block, start, end }
  })
}

/** `spans` in order, without those that lie inside another. */
function outermost<T extends Span>(spans: T[]): T[] {
  const kept: T[] = []
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (span.end > (kept.at(-1)?.end ?? 0)) kept.push(span)
  }
  return kept
}
