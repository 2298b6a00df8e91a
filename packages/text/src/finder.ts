/** Searches a text forwards and remembers, so that many unclosed constructs cost one search. */
export class Finder {
  readonly #text: string
  readonly #found = new Map<string | RegExp, number>()

  constructor(text: string) {
    this.#text = text
  }

  /** Where `closer` next stands, or Infinity. For one closer, `from` must never go back. */
  next(closer: string | RegExp, from: number): number {
    let at = this.#found.get(closer) ?? -1
    if (at >= from) return at
    if (typeof closer === 'string') at = this.#text.indexOf(closer, from)
    else at = matchAt(closer, this.#text, from)?.index ?? -1
    if (at < 0) at = Infinity
    this.#found.set(closer, at)
    return at
  }

  /** The offset after the next `closer`, if there is one. */
  after(closer: string, from: number): number | undefined {
    const at = this.next(closer, from)
    return at === Infinity ? undefined : at + closer.length
  }
}

/** The match of a sticky pattern at `at`, or the next match of a global one. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}
