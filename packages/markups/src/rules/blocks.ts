import { checkOutlineDepth, closeSections } from '@tocsmith/core/internal'
import type { SourceHeading } from '@tocsmith/text'

interface Block {
  heading: SourceHeading
  /** The machine's depth at the heading. */
  level: number
  /** Coming back down to this depth closes the block. */
  outside: number
}

/** Turns a state machine's depths, which may be any numbers, into levels and last lines. */
export class Blocks {
  readonly #open: Block[] = []

  /** Set the level of `heading`. Without `outside`, it holds nothing. */
  add(heading: SourceHeading, depth: number, outside?: number): void {
    const open = this.#open
    closeSections(open, depth, (block) => this.#end(block, heading.line - 1))
    heading.level = open.length + 1
    heading.endLine = heading.line
    if (outside === undefined) this.#cover(heading.line)
    else checkOutlineDepth(open.push({ heading, level: depth, outside }), heading.line)
  }

  /** A closing bracket, or the end of the text, has brought the depth down. */
  descend(depth: number, line: number): void {
    const open = this.#open
    while (open.length > 0 && open.at(-1)!.outside >= depth) this.#end(open.pop()!, line)
  }

  /** `block`, which is no longer open, reaches to `line` at least, and so does its parent. */
  #end({ heading }: Block, line: number): void {
    heading.endLine = Math.max(heading.endLine!, line)
    this.#cover(heading.endLine)
  }

  #cover(line: number): void {
    const heading = this.#open.at(-1)?.heading
    if (heading) heading.endLine = Math.max(heading.endLine!, line)
  }
}
