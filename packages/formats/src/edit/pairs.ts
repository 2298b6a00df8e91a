import {
  BLANK,
  countWhile,
  impossibleEdit,
  Lines,
  runEnd,
  runStart,
  startsLine,
  toExtent,
  type Extent,
  type Pair,
  type Section,
  type Span,
} from '@tocsmith/text'
import { excerpt } from './excerpt.js'

interface Mark extends Span {
  pair: Pair
}

const isWithin = ({ marks }: Pair, { start, end }: Span): boolean =>
  marks[0]!.start >= start && marks.at(-1)!.end <= end

const opens = ({ start, pair }: Mark): boolean => start === pair.marks[0]!.start

/** Keeps the marks of each pair together: by where it lets sections start and end, or by refusing. */
export class Pairs {
  readonly #source: string
  /** The marks of all the pairs, in order. */
  readonly #marks: Mark[]
  /** For each mark, what encloses the text after it: an opening mark, or a dividing one. */
  readonly #enclosing: (Mark | undefined)[] = []

  constructor(source: string, pairs: readonly Pair[]) {
    this.#source = source
    this.#marks = pairs
      .flatMap((pair) => pair.marks.map(({ start, end }) => ({ start, end, pair })))
      .sort((a, b) => a.start - b.start)
    const open: Mark[] = []
    const latest = new Map<Pair, Mark>()
    for (const mark of this.#marks) {
      if (mark.end === mark.pair.marks.at(-1)!.end) latest.delete(mark.pair)
      else latest.set(mark.pair, open[open.push(mark) - 1]!)
      while (open.length > 0 && latest.get(open.at(-1)!.pair) !== open.at(-1)) open.pop()
      this.#enclosing.push(open.at(-1))
    }
  }

  /**
   * A section's extent with the pairs that wrap just that section, and without the marks at its end
   * that belong to other pairs. `lastHeading` is the offset of its last heading.
   */
  fit(extent: Extent, lastHeading: number): Extent {
    const start = this.#startOf(extent)
    const stray = this.#strayIn({ start, end: extent.end })
    if (!stray) {
      // The definitions at the end may stand inside a pair.
      const splits = this.#strayIn({ start, end: extent.bodyEnd })
      return { ...extent, start, bodyEnd: splits ? extent.end : extent.bodyEnd }
    }
    const { kind } = stray.pair
    const endsHere = (kind === 'box' && !opens(stray)) || this.#onlyMarks(stray, extent.bodyEnd)
    const canEnd =
      kind !== 'verbatim' && stray.start > lastHeading && startsLine(this.#source, stray.start)
    if (!endsHere || !canEnd) return { ...extent, start }
    const { end } = toExtent(this.#source, start, runStart(this.#source, ' \t', stray.start))
    return { start, end, bodyEnd: end }
  }

  /** Refuse a section that holds some of the marks of a pair, but not all. */
  checkWhole({ text, line }: Section, extent: Span): void {
    const stray = this.#strayIn(extent)
    if (!stray) return
    const reason = `"${text}" holds only one end of ${this.#describe(stray)}; move that into or out of the section`
    throw impossibleEdit(reason, line)
  }

  /** Refuse to take a section from `start` to `target` if that is into a pair or out of one. */
  checkBeside({ text, line }: Section, start: number, target: number): void {
    const [from, to] = [start, target].map((at) => this.#enclosing[this.#countBefore(at) - 1])
    if (from === to) return
    const leaves = from && (!to || from.start > to.start)
    const way = leaves ? `out of ${this.#describe(from)}` : `into ${this.#describe(to!)}`
    throw impossibleEdit(`"${text}" would move ${way}; move it by hand if that is meant`, line)
  }

  /** An opening mark just above a section is its own, if the section ends with the closing one. */
  #startOf(extent: Extent): number {
    let { start } = extent
    for (let index = this.#countBefore(start) - 1; index >= 0; index--) {
      const mark = this.#marks[index]!
      const { marks, kind } = mark.pair
      const isJustAbove =
        runEnd(this.#source, BLANK, mark.end) >= start && startsLine(this.#source, mark.start)
      const wraps = opens(mark) && isWithin(mark.pair, { start: mark.start, end: extent.end })
      if (!isJustAbove || !wraps || kind === 'verbatim') break
      if (kind === 'box' && !this.#onlyMarks(marks.at(-1)!, extent.bodyEnd)) break
      start = runStart(this.#source, ' \t', mark.start)
    }
    return start
  }

  /** The first mark in `span` whose pair reaches beyond it. */
  #strayIn(span: Span): Mark | undefined {
    const inside = this.#marks.slice(this.#countBefore(span.start), this.#countBefore(span.end))
    return inside.find(({ pair }) => !isWithin(pair, span))
  }

  /** Whether there is nothing but marks and white space from `first` to `end`. */
  #onlyMarks(first: Span, end: number): boolean {
    let at = first.start
    for (const mark of this.#marks.slice(this.#countBefore(at), this.#countBefore(end))) {
      if (runEnd(this.#source, BLANK, at) < mark.start) return false
      at = Math.max(at, mark.end)
    }
    return runEnd(this.#source, BLANK, at) >= end
  }

  #countBefore(offset: number): number {
    return countWhile(this.#marks, ({ start }) => start < offset)
  }

  #describe({ pair: { marks } }: Mark): string {
    const lines = new Lines(this.#source)
    const [first, last] = [marks[0]!, marks.at(-1)!].map(({ start }) => lines.locate(start).line)
    return `the "${excerpt(this.#source, marks[0]!)}" of lines ${first} to ${last}`
  }
}
