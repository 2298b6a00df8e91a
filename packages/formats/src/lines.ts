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

  /** The line and column of `offset`, both counted from 1. */
  locate(offset: number): { line: number; column: number } {
    let low = 0
    for (let high = this.#starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (this.#starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 }
  }
}
