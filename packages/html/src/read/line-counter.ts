/** Counts lines up to rising offsets. Unlike `Lines`, it takes no memory for each line. */
export class LineCounter {
  line = 1
  column = 1
  readonly #source: string
  /** Absent when every line ends in a line feed, which `indexOf` finds faster. */
  readonly #ending: RegExp | undefined
  #lineStart = 0
  #nextLineStart: number

  constructor(source: string) {
    this.#source = source
    this.#ending = source.includes('\r') ? /\r\n?|\n/g : undefined
    this.#nextLineStart = this.#findNext()
  }

  moveTo(offset: number): this {
    while (this.#nextLineStart <= offset) {
      this.line++
      this.#lineStart = this.#nextLineStart
      this.#nextLineStart = this.#findNext()
    }
    this.column = offset - this.#lineStart + 1
    return this
  }

  #findNext(): number {
    const source = this.#source
    const ending = this.#ending
    const never = source.length + 1
    if (!ending) return source.indexOf('\n', this.#lineStart) + 1 || never
    return ending.test(source) ? ending.lastIndex : never
  }
}
