import { BACKTICK, skipRun } from '../syntax/characters.js'

/** Finds the ends of the code spans of one text, from left to right. */
export class CodeSpans {
  readonly #text: string
  /** Once a search has reached the end: where the last run of each length starts. */
  #lastRuns: Map<number, number> | undefined

  constructor(text: string) {
    this.#text = text
  }

  /** The span whose opening run of `length` backticks ends at `from`. */
  read(from: number, length: number): { value: string; end: number } | undefined {
    const end = this.endOf(from, length)
    return end ? { value: codeOf(this.#text.slice(from, end - length)), end } : undefined
  }

  /** The offset after that span. */
  endOf(from: number, length: number): number | undefined {
    const text = this.#text
    if (this.#lastRuns && (this.#lastRuns.get(length) ?? -1) < from) return undefined
    let runs: Map<number, number> | undefined
    for (let start, end = from; (start = text.indexOf('`', end)) >= 0;) {
      end = skipRun(text, start, BACKTICK)
      if (end - start === length) return end
      ;(runs ??= new Map()).set(end - start, start)
    }
    this.#lastRuns = runs ?? new Map()
    return undefined
  }
}

function codeOf(written: string): string {
  const code = written.replace(/(?:\r\n?|\n)[ \t]*/g, ' ')
  return code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code) ? code.slice(1, -1) : code
}
