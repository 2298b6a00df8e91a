import { CARRIAGE_RETURN, SPACE, TAB } from '../syntax/characters.js'

/** What `Cursor.code` is when the rest of the line is blank. */
export const BLANK_LINE = -1

/** A place in one line after another, counted in columns, since a block can take half a tab. */
export class Cursor {
  /** The source with a line feed for each lone carriage return. */
  readonly text: string
  line = 0
  lineStart = 0
  /** The offset of the line end. */
  lineEnd = 0
  /** The offset of the next character that is not a space or a tab. */
  first = 0
  /** The character at `first`. */
  code = BLANK_LINE
  /** How many columns before `first` no container has taken. */
  indent = 0
  #column = 0
  #next = 0
  readonly #hasReturns: boolean

  constructor(source: string) {
    this.#hasReturns = source.includes('\r')
    this.text = this.#hasReturns ? source.replace(/\r(?!\n)/g, '\n') : source
  }

  /** Move to the next line, if there is one. */
  nextLine(): boolean {
    const { text } = this
    const start = this.#next
    if (start >= text.length) return false
    let end = text.indexOf('\n', start)
    if (end < 0) end = text.length
    this.#next = end + 1
    if (this.#hasReturns && text.charCodeAt(end - 1) === CARRIAGE_RETURN) end--
    this.line++
    this.lineStart = start
    this.lineEnd = end
    this.#measure(start, 0)
    return true
  }

  /** Pass over lines unread, so that the next is the one that holds `offset`, or else the last. */
  skipTo(offset: number): void {
    const { text } = this
    const limit = Math.min(offset, text.length - 1)
    let start = this.#next
    let { line } = this
    for (let end; (end = text.indexOf('\n', start)) >= 0 && end < limit; line++) start = end + 1
    this.#next = start
    this.line = line
  }

  /** Take the indent and a marker of `length` characters. */
  takeMarker(length: number): void {
    this.#measure(this.first + length, this.#column + length)
  }

  #measure(at: number, from: number): void {
    const { text, lineEnd } = this
    let column = from
    let code = BLANK_LINE
    for (; at < lineEnd; at++) {
      const next = text.charCodeAt(at)
      if (next === SPACE) column++
      else if (next === TAB) column += 4 - (column % 4)
      else {
        code = next
        break
      }
    }
    this.first = at
    this.code = code
    this.indent = column - from
    this.#column = column
  }
}
