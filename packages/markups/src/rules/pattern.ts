/** A source that starts with plain text and then a group, which holds no other and is not repeated. */
const plainLead =
  /^\^?([^\\^$.*+?()[\]{}|]*)\((?!\?)(?:[^\\()[]|\\.|\[(?:[^\\\]]|\\.)*\])*\)(?![*+{])/

/** A regular expression, and the group of it that counts. */
export class Pattern {
  readonly source: string
  /** Without those that only steer a search. */
  readonly flags: string
  readonly #regex: RegExp
  readonly #group: number
  /** A group inside a lookaround may lie outside the match. */
  readonly #looksAround: boolean
  /** How far into every match the group starts, where the source shows it. */
  readonly #offset: number | undefined
  #withIndices: RegExp | undefined

  constructor(regex: RegExp, group = 0) {
    this.source = regex.source
    this.flags = regex.flags.replace(/[dgy]/g, '')
    this.#regex = new RegExp(this.source, `${this.flags}g`)
    this.#group = group
    this.#offset = group === 1 ? plainLead.exec(this.source)?.[1]!.length : undefined
    this.#looksAround = /\(\?<?=/.test(regex.source)
  }

  /** The first match at `from` or later. */
  find(line: string, from: number): RegExpExecArray | null {
    this.#regex.lastIndex = from
    const match = this.#regex.exec(line)
    // Under the `u` flag, a search from the middle of a surrogate pair starts before the pair.
    return match && match.index < from ? this.find(line, from + 1) : match
  }

  /** The text of the group, which is empty if the group took no part. */
  textOf(match: RegExpExecArray): string {
    return match[this.#group] ?? ''
  }

  /** Where the group starts; for one that took no part, where the match ends. */
  startOf(match: RegExpExecArray): number {
    if (this.#group === 0) return match.index
    const whole = match[0]
    const text = match[this.#group]
    if (text === undefined) return match.index + whole.length
    if (this.#offset !== undefined) return match.index + this.#offset
    // The `d` flag makes every match several times slower, so it is kept for the doubtful ones.
    const first = whole.indexOf(text)
    if (!this.#looksAround && !whole.includes(text, first + 1)) return match.index + first
    this.#withIndices ??= new RegExp(this.source, `${this.flags}dg`)
    this.#withIndices.lastIndex = match.index
    return this.#withIndices.exec(match.input)!.indices![this.#group]![0]
  }
}

export function toRegExp(source: string | RegExp, flags?: string): RegExp {
  return new RegExp(source, flags ?? undefined)
}

export function countGroups({ source, flags }: RegExp): number {
  return new RegExp(`${source}|`, flags).exec('')!.length - 1
}
