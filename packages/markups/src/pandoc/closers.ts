import { runEnd } from '@tocsmith/text'

const CLOSER = /-->|<\/(?:pre|script|style|textarea)>|\\end\{[^{}]*\}/gi

/** A line of dashes, as tables are drawn with. */
export const isDashes = (line: string): boolean =>
  /^ {0,3}---/.test(line) && runEnd(line, '- \t') === line.length

/** The signs of a line that could close fenced code. */
const closingFence = (line: string): string | undefined =>
  /^ {0,3}(`{3,}|~{3,})[ \t]*$/.exec(line)?.[1]

/**
 * In Pandoc a block that is never closed is no block. This knows where each kind of closer last
 * occurs, so that a search is only made when it will succeed.
 */
export class Closers {
  readonly #lines: string[]
  readonly #last = new Map<string, number>()
  /** By sign, then by length: the last fence that is at least so long. */
  readonly #fences = { '`': [] as number[], '~': [] as number[] }

  constructor(lines: string[]) {
    this.#lines = lines
    for (let index = lines.length - 1; index >= 0; index--) {
      const line = lines[index]!
      const keys: string[] = line.toLowerCase().match(CLOSER) ?? []
      if (this.#endsMetadata(index)) keys.push('metadata')
      if (this.#endsTable(index)) keys.push('table')
      for (const key of keys) if (!this.#last.has(key)) this.#last.set(key, index)
      const fence = closingFence(line)
      const lengths = fence ? this.#fences[fence[0] as '`'] : []
      while (fence && lengths.length <= fence.length) lengths.push(index)
    }
  }

  /** The first line after `from` that closes `fence`. */
  fence(fence: string, from: number): number | undefined {
    const last = this.#fences[fence[0] as '`'][fence.length]
    return this.#find(from, last, (index) => closingFence(this.#lines[index]!)?.startsWith(fence))
  }

  /** The first line after `from` that holds `closer`, which is in lower case. */
  text(closer: string, from: number): number | undefined {
    const holds = (index: number): boolean => this.#lines[index]!.toLowerCase().includes(closer)
    return this.#find(from, this.#last.get(closer), holds)
  }

  metadata(from: number): number | undefined {
    return this.#find(from, this.#last.get('metadata'), (index) => this.#endsMetadata(index))
  }

  table(from: number): number | undefined {
    return this.#find(from, this.#last.get('table'), (index) => this.#endsTable(index))
  }

  #endsMetadata(index: number): boolean {
    return /^(?:---|\.\.\.)[ \t]*$/.test(this.#lines[index]!)
  }

  #endsTable(index: number): boolean {
    return isDashes(this.#lines[index]!) && !this.#lines[index + 1]?.trim()
  }

  #find(from: number, last = -1, test: (index: number) => unknown): number | undefined {
    for (let index = from + 1; index <= last; index++) if (test(index)) return index
    return undefined
  }
}
