import { messageOf } from '@tocsmith/core/internal'
import { Sink } from './sink.js'
import { count, grouped, printable } from './text.js'

/** In milliseconds. A shorter run shows no progress. */
const FIRST_TICK = 400
const TICK = 100

/** Results go to standard output; errors, notes and progress to standard error. */
export class Reporter {
  readonly out = new Sink(1, 'standard output')
  exitCode = 0
  errors = 0
  readonly #err = new Sink(2, 'standard error')
  #quiet = false
  #showsProgress = false

  constructor() {
    this.out.beforeWrite = this.#err.beforeWrite = () => this.clearProgress()
  }

  configure({ color, quiet = false }: { color?: boolean; quiet?: boolean }): void {
    if (color !== undefined) this.out.color = this.#err.color = color
    this.#quiet = quiet
  }

  /** Exit with `code`, or with a higher one that came up before. */
  fail(code = 1): void {
    this.exitCode = Math.max(this.exitCode, code)
  }

  error(error: unknown): void {
    this.errors++
    this.fail((error as { code?: string })?.code === 'unknown-language' ? 2 : 1)
    this.#err.write(`${this.#err.paint('red', 'error:')} ${printable(messageOf(error))}\n`)
  }

  warn(path: string, reason: string): void {
    this.#err.write(`${this.#err.paint('yellow', 'warning:')} ${printable(`${path}: ${reason}`)}\n`)
  }

  /** The warnings about the file at `path`, each at its line if it has one. */
  warnAll(path: string, warnings: readonly { line?: number; message: string }[] = []): void {
    for (const { line, message } of warnings) this.warn(line ? `${path}:${line}` : path, message)
  }

  /** Something that is good to know, and that a script can do without. */
  note(text: string): void {
    if (!this.#quiet && !this.out.closed) this.#err.write(`${printable(text)}\n`)
  }

  /** The last line of a run: those of `parts` that apply, and the errors. */
  summary(...parts: (string | false)[]): void {
    const shown = [...parts, this.errors > 0 && count(this.errors, 'error')].filter(Boolean)
    if (shown.length > 0) this.note(shown.join(', '))
  }

  /** For a further run of the same process: on a terminal, it starts on an empty screen. */
  restart(): void {
    this.exitCode = this.errors = 0
    if (process.env.TERM !== 'dumb') this.out.terminal?.write('\x1b[2J\x1b[H')
  }

  /** A function to call before each file of a long task. It shows the progress now and then. */
  ticker(): (done: number, total: number) => Promise<void> | undefined {
    let next = Date.now() + FIRST_TICK
    return (done, total) => {
      if (Date.now() < next) return undefined
      this.#progress(done, total)
      next = Date.now() + TICK
      // All else is synchronous, and a signal is only heard between turns of the event loop.
      return new Promise((resolve) => setImmediate(resolve))
    }
  }

  #progress(done: number, total: number): void {
    const { terminal } = this.#err
    if (!terminal || this.#quiet || process.env.TERM === 'dumb') return
    const filled = Math.floor((done / total) * 20)
    const bar = '█'.repeat(filled) + '░'.repeat(20 - filled)
    // A line that wraps could not be erased.
    const line = `${bar} ${grouped(done)} of ${count(total, 'file')}`
    terminal.write(`\r${line.slice(0, (terminal.columns || 80) - 1)}\x1b[K`)
    this.#showsProgress = true
  }

  clearProgress(): void {
    if (this.#showsProgress) this.#err.terminal!.write('\r\x1b[K')
    this.#showsProgress = false
  }
}
