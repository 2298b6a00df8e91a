import {
  BLANK,
  firstLineOf,
  impossibleEdit,
  lineEndAt,
  lineEndsIn,
  Lines,
  runEnd,
  runStart,
  toExtent,
  type Document,
  type Extent,
  type Section,
  type SectionNode,
  type Span,
  type Splice,
  type Writer,
} from '@tocsmith/text'
import { Pairs } from './pairs.js'
import { Partners } from './partners.js'
import { proseOf } from './prose.js'

export type Side = 'before' | 'after' | 'under'

/**
 * Where a document's sections lie, and how text is taken out and put in. The gaps between sections
 * belong to none and stay where they are, so that a swap is its own inverse whatever the line ends.
 */
export class Layout {
  readonly lineEnd: string
  readonly #document: Document
  readonly #source: string
  readonly #headings: Section[]
  readonly #writer: Writer
  readonly #lines: Lines
  /** Set when blank lines are to be added. It holds the gaps that have been given one. */
  readonly #padded: Set<number> | undefined
  #foundPairs: Pairs | undefined

  constructor(document: Document, writer: Writer, padded: boolean) {
    const { source, headings } = document
    this.#document = document
    this.lineEnd = lineEndAt(source)
    this.#source = source
    this.#headings = headings
    this.#writer = writer
    this.#lines = new Lines(source)
    this.#padded = padded ? new Set() : undefined
  }

  extentOf(node: SectionNode): Extent {
    const last = this.#headings[node.to - 1]!
    return this.#pairs.fit(this.#wholeExtentOf(node), this.#lines.startOf(last.line))
  }

  /** Throws if `node` cannot be taken out, or cannot be put beside `target`. */
  checkMove(node: SectionNode, target?: SectionNode): void {
    this.#writer.checkMove?.(node.heading, target?.heading)
    const own = this.extentOf(node)
    this.#pairs.checkWhole(node.heading, own)
    if (!target) return
    const other = this.extentOf(target)
    this.#pairs.checkWhole(target.heading, other)
    this.#pairs.checkBeside(node.heading, own.start, other.start)
  }

  /** What the rest of the file needs of `span`; see `Writer.sharedIn`. */
  sharedIn(span: Span): (Span & { inner?: boolean })[] {
    const { sharedIn, tiesIn } = this.#writer
    return sharedIn?.(span) ?? (tiesIn ? new Partners(this.#document, tiesIn).sharedIn(span) : [])
  }

  get #pairs(): Pairs {
    this.#foundPairs ??= new Pairs(
      this.#source,
      this.#writer.pairsIn?.(proseOf(this.#document)) ?? [],
    )
    return this.#foundPairs
  }

  /** From the section's heading to the next, whatever pairs there are. */
  #wholeExtentOf(node: SectionNode): Extent {
    const { heading, parent, index } = node
    const { extentOf, inline, commas } = this.#writer
    if (inline) return extentOf!(heading)
    const first = firstLineOf(heading)
    const last = Math.min(heading.endLine, this.#writer.lastLine ?? Infinity)
    const above = parent.children[index - 1]?.heading.endLine ?? this.#headings[node.from - 1]?.line
    const next = this.#headings[node.to]
    if ((above ?? 0) >= first || (next && firstLineOf(next) <= last)) {
      const reason = `"${heading.text}" shares a line with another section; give it lines of its own`
      throw impossibleEdit(reason, heading.line)
    }
    if (extentOf) return extentOf(heading)
    const extent = toExtent(this.#source, this.#lines.startOf(first), this.#lines.startOf(last + 1))
    const sign = runStart(this.#source, ' \t', extent.end) - 1
    return commas && this.#source[sign] === ',' ? { ...extent, end: sign, bodyEnd: sign } : extent
  }

  /** What moves when `first` alone does, or the stretch from it to `last`. */
  spanOf(first: SectionNode, last = first): Span {
    const { start } = this.extentOf(first)
    const { end, bodyEnd, final } = this.extentOf(last)
    return { start, end: final ? bodyEnd : end }
  }

  /** Siblings in a row, parted wherever text that belongs to neither stands between two of them. */
  stretchesOf(nodes: SectionNode[]): { first: SectionNode; last: SectionNode }[] {
    const stretches: { first: SectionNode; last: SectionNode }[] = []
    for (const node of nodes) {
      const open = stretches.at(-1)
      const gap = open && { start: this.spanOf(open.last).end, end: this.spanOf(node).start }
      if (gap && /^,?\s*$/.test(this.#slice(gap))) open.last = node
      else stretches.push({ first: node, last: node })
    }
    return stretches
  }

  /** Take out a stretch with one of the two gaps beside it, or leave `remains` in its place. */
  cut(first: SectionNode, last = first, remains = ''): Splice {
    const { start, end } = this.spanOf(first, last)
    if (remains) return this.fit({ start, end, text: remains })
    const above = this.gapBefore(start).start
    const isLast = last.index === last.parent.children.length - 1
    const hasComma = this.#isListed(last)
    const stop = hasComma ? runEnd(this.#source, ' \t', end + 1) : end
    if (!isLast || above === 0) return this.fit({ start, end: this.#gapAfter(stop).end, text: '' })
    const losesComma = !hasComma && this.#isListed(first.parent.children[first.index - 1])
    return this.fit({ start: losesComma ? above - 1 : above, end: stop, text: '' })
  }

  /** Put `text` beside `anchor`, or under it if it has no subsections. */
  put(text: string, side: Side, anchor: SectionNode): Splice {
    const { start, end } = this.spanOf(anchor)
    const neighbour = anchor.parent.children[anchor.index - 1]
    const comma = this.#isListed(anchor) || this.#isListed(neighbour) ? ',' : ''
    const gap = comma + this.#gapBeside(anchor, start, end)
    if (side === 'before') return this.fit({ start, end: start, text: text + gap })
    const at = side === 'under' ? (this.extentOf(anchor).inside ?? end) : end
    return this.fit({ start: at, end: at, text: gap + text })
  }

  /** Put `text` at the end of a document that has no sections. */
  append(text: string): Splice {
    const limit = this.#lines.startOf((this.#writer.lastLine ?? Infinity) + 1)
    const { end } = toExtent(this.#source, 0, limit)
    if (/\S/.test(this.#source.slice(0, end))) {
      return { start: end, end, text: this.lineEnd.repeat(2) + text }
    }
    return this.fit({ start: limit, end: limit, text: text + this.lineEnd })
  }

  /** `splice`, with a blank line on either side if those are being added. */
  fit(splice: Splice): Splice {
    const { start, end, text } = splice
    const padded = this.#padded
    if (!padded) return splice
    const pad = (gap: Span, added: string): string => {
      const isTight = lineEndsIn(this.#slice(gap) + added) === 1
      if (!isTight || gap.start === 0 || gap.end === this.#source.length) return ''
      if (padded.has(gap.start)) return ''
      padded.add(gap.start)
      return this.lineEnd
    }
    const [above, below] = [this.gapBefore(start), this.#gapAfter(end)]
    if (!text)
      return { start, end, text: pad({ start: above.start, end: start }, this.#slice(below)) }
    const lead = pad(above, text.slice(0, runEnd(text, BLANK)))
    return { start, end, text: lead + text + pad(below, text.slice(runStart(text, BLANK))) }
  }

  /** What parts `anchor` from a sibling; failing that, what the format asks for. */
  #gapBeside(anchor: SectionNode, start: number, end: number): string {
    const { index, parent } = anchor
    const { blankBefore } = this.#writer
    const above = this.gapBefore(start)
    const below = this.#gapAfter(this.#isListed(anchor) ? end + 1 : end)
    if (index === 0 && parent.children.length > 1) return this.#slice(below)
    if (index > 0 || (above.start > 0 && !blankBefore)) return this.#slice(above)
    return this.lineEnd.repeat(blankBefore ? 2 : 1)
  }

  /** In code, a comma after a member is part of the gap. */
  #isListed(node: SectionNode | undefined): boolean {
    return !!node && !!this.#writer.commas && this.#source[this.extentOf(node).end] === ','
  }

  gapBefore(end: number): Span {
    const text = runStart(this.#source, BLANK, end)
    // Spaces at the end of a line are that line's.
    const start = runEnd(this.#source, ' \t', text, end)
    return { start: text > 0 && (start < end || !this.#writer.inline) ? start : text, end }
  }

  #gapAfter(start: number): Span {
    const text = runEnd(this.#source, BLANK, start)
    const keepsIndent = !this.#writer.inline && text < this.#source.length
    return { start, end: keepsIndent ? runStart(this.#source, ' \t', text, start) : text }
  }

  #slice({ start, end }: Span): string {
    return this.#source.slice(start, end)
  }
}
