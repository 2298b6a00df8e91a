import { bisect } from './bisect.js'
import { runStart } from './runs.js'
import type { Splice } from './splice.js'

/** Where the lines of a text start. A line ends at LF, CRLF or a lone CR. */
export class Lines {
  readonly #source: string
  readonly #starts = [0]

  constructor(source: string) {
    this.#source = source
    if (source.includes('\r')) {
      for (const match of source.matchAll(/\r\n?|\n/g))
        this.#starts.push(match.index + match[0].length)
    } else {
      for (let at = 0; (at = source.indexOf('\n', at) + 1) > 0;) this.#starts.push(at)
    }
  }

  /** A final line end starts no further line. */
  get count(): number {
    const { length } = this.#starts
    return length > 1 && this.#starts.at(-1) === this.#source.length ? length - 1 : length
  }

  /** The offset at which `line` starts; for a line past the last, the end of the text. */
  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#source.length
  }

  /** The offset of the line end of `line`. */
  endOf(line: number): number {
    return runStart(this.#source, '\r\n', this.startOf(line + 1), this.startOf(line))
  }

  /** `line` without its line end. */
  text(line: number): string {
    return this.#source.slice(this.startOf(line), this.endOf(line))
  }

  /** The splice that puts `lines` in place of those from `first` to `last`. */
  replace(first: number, last: number, lines: string[]): Splice {
    const text = lines.join(lineEndAt(this.#source))
    return { start: this.startOf(first), end: this.endOf(last), text }
  }

  /** The line and column of `offset`, both counted from 1. */
  locate(offset: number): { line: number; column: number } {
    const starts = this.#starts
    const line = Math.max(
      bisect(0, starts.length, (index) => starts[index]! <= offset),
      1,
    )
    return { line, column: offset - starts[line - 1]! + 1 }
  }
}

/** The line end in use at `offset`: that of its line, or else the first of the text. */
export function lineEndAt(source: string, offset = 0): string {
  const ending = /\r\n?|\n/g
  ending.lastIndex = offset
  // A failed search starts again at the top.
  return (ending.exec(source) ?? ending.exec(source))?.[0] ?? '\n'
}

export function lineStartAt(source: string, offset: number): number {
  while (offset > 0 && source[offset - 1] !== '\n' && source[offset - 1] !== '\r') offset--
  return offset
}

export function lineEndsIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}

/** Whether nothing but `signs` stands before `offset` in its line. */
export function startsLine(source: string, offset: number, signs = ' \t'): boolean {
  const before = source[runStart(source, signs, offset) - 1]
  return before === undefined || before === '\n' || before === '\r'
}
