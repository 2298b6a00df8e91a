import { TocsmithError } from '@tocsmith/core'
import { MAX_OUTLINE_DEPTH } from '@tocsmith/core/internal'
import type { SourceHeading } from '@tocsmith/text'

interface Block {
  heading: SourceHeading
  depth: number
  /** Coming back down to this depth closes the block. */
  outside: number
}

/** Turns a state machine's depths, which may be any numbers, into levels and last lines. */
export class Blocks {
  readonly #open: Block[] = []

  /** Set the level of `heading`. Without `outside`, it holds nothing. */
  add(heading: SourceHeading, depth: number, outside?: number): void {
    const open = this.#open
    while (open.length > 0 && open.at(-1)!.depth >= depth) this.#close(heading.line - 1)
    heading.level = open.length + 1
    heading.endLine = heading.line
    if (outside !== undefined) pushWithin(open, { heading, depth, outside }, heading.line)
    else this.#cover(heading.line)
  }

  /** A closing bracket, or the end of the text, has brought the depth down. */
  descend(depth: number, line: number): void {
    while (this.#open.length > 0 && this.#open.at(-1)!.outside >= depth) this.#close(line)
  }

  #close(line: number): void {
    this.#cover(line)
    this.#cover(this.#open.pop()!.heading.endLine!)
  }

  #cover(line: number): void {
    const heading = this.#open.at(-1)?.heading
    if (heading) heading.endLine = Math.max(heading.endLine!, line)
  }
}

/** A stack with no bound would let a stream's memory grow. */
export function pushWithin<T>(stack: T[], item: T, line: number): void {
  if (stack.push(item) <= MAX_OUTLINE_DEPTH) return
  const reason = `the text nests deeper than the outline depth limit of ${MAX_OUTLINE_DEPTH}`
  throw new TocsmithError('limit-exceeded', reason, { line })
}
