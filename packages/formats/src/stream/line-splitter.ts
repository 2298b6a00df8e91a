import { TocsmithError } from '@tocsmith/core'
import type { LineReader } from '@tocsmith/text'

/** The most characters that are held at once: of one line, or of a text that is read whole. */
export const MAX_HELD = 128 * 1024 * 1024

/** Feeds pieces of text to a reader as lines, which end at LF, CRLF or a lone CR. */
export class LineSplitter {
  readonly #reader: LineReader
  #unfinished = ''
  #afterReturn = false
  #count = 0

  constructor(reader: LineReader) {
    this.#reader = reader
  }

  write(piece: string): void {
    const text = piece.includes('\r') ? piece.replace(/\r\n?/g, '\n') : piece
    let start = this.#afterReturn && piece.startsWith('\n') ? 1 : 0
    if (piece) this.#afterReturn = piece.endsWith('\r')
    for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      this.#reader.line(this.#unfinished + text.slice(start, end), ++this.#count)
      this.#unfinished = ''
    }
    this.#unfinished += text.slice(start)
    if (this.#unfinished.length <= MAX_HELD) return
    const reason = 'longer than the line length limit of 128 Mi characters; split it'
    throw new TocsmithError('limit-exceeded', reason, { line: this.#count + 1 })
  }

  end(): void {
    if (this.#unfinished) this.#reader.line(this.#unfinished, ++this.#count)
    this.#reader.end()
  }
}
