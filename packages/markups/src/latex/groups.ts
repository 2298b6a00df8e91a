import type { Span } from '@tocsmith/text'

/** An optional argument is looked for this far. */
const MAX_OPTION_LENGTH = 1000

/** Finds the arguments of commands in one source. A span is the inside, without the brackets. */
export class Groups {
  readonly #source: string
  /** Braces already seen to have no partner, so that no text is searched twice in vain. */
  readonly #unclosed = new Set<number>()

  constructor(source: string) {
    this.#source = source
  }

  /** Past the white space and comments at `from`. */
  skip(from: number): number {
    const space = /\s+|%.*/y
    let at = from
    for (space.lastIndex = at; space.test(this.#source);) at = space.lastIndex
    return at
  }

  /** The `{…}` that is next after `from`. Only a `long` one may hold a blank line. */
  braces(from: number, long = false): Span | undefined {
    const start = this.skip(from)
    if (this.#source[start] !== '{' || this.#unclosed.has(start)) return undefined
    const token = /\\[^\r\n]|%.*|[{}]|(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])/g
    const open: number[] = []
    token.lastIndex = start
    for (let match; (match = token.exec(this.#source));) {
      if (match[0] === '{') open.push(match.index)
      else if (match[0] === '}') open.pop()
      else if (!long && /^[\r\n]/.test(match[0])) break
      if (open.length === 0) return { start: start + 1, end: match.index }
    }
    for (const brace of open) this.#unclosed.add(brace)
    return undefined
  }

  /** The `[…]` that is next after `from`. */
  brackets(from: number): Span | undefined {
    const start = this.skip(from)
    if (this.#source[start] !== '[') return undefined
    let depth = 0
    for (let at = start; at < start + MAX_OPTION_LENGTH; at++) {
      const sign = this.#source[at]
      if (sign === '\\') at++
      else if (sign === '{') depth++
      else if (sign === '}') depth--
      else if (sign === ']' && depth === 0) return { start: start + 1, end: at }
    }
    return undefined
  }

  /** Past any optional arguments and `count` required ones. */
  pass(from: number, count: number): number {
    let at = from
    for (let left = count; left > 0;) {
      const option = this.brackets(at)
      const argument = option ?? this.braces(at, true)
      if (!argument) break
      if (!option) left--
      at = argument.end + 1
    }
    return at
  }
}
