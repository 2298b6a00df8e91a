import { fstatSync, statSync, writeSync } from 'node:fs'
import type { WriteStream } from 'node:tty'
import { systemError } from '@tocsmith/site/internal/node'

const styles = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
}

export type Style = keyof typeof styles

/**
 * Somewhere to print. It writes at once and waits for a slow reader, so output never piles up in
 * memory, as it would behind `process.stdout`.
 */
export class Sink {
  readonly terminal: WriteStream | undefined
  color: boolean
  /** The reader has gone, as `head` does. What is written from then on is dropped. */
  closed = false
  /** Runs first at each write. */
  beforeWrite: (() => void) | undefined
  readonly #descriptor: number
  readonly #name: string

  constructor(descriptor: number, name: string) {
    this.#descriptor = descriptor
    this.#name = name
    this.terminal = terminalOf(descriptor)
    this.color = descriptor <= 2 && wantsColor(!!this.terminal)
  }

  paint(style: Style, text: string): string {
    const [on, off] = styles[style]
    return this.color && text ? `\x1b[${on}m${text}\x1b[${off}m` : text
  }

  write(data: string | Uint8Array): void {
    if (this.closed || data.length === 0) return
    this.beforeWrite?.()
    // Only the stream knows how to give Unicode to a Windows console.
    if (this.terminal) return void this.terminal.write(data)
    const bytes = typeof data === 'string' ? Buffer.from(data) : data
    for (let done = 0; done < bytes.length && !this.closed;) done += this.#attempt(bytes, done)
  }

  #attempt(bytes: Uint8Array, offset: number): number {
    try {
      return writeSync(this.#descriptor, bytes, offset)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      // Another process has made the pipe non-blocking, and it is full.
      if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
      else this.closed = true
      if (code === 'EAGAIN' || code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return 0
      throw systemError(error, 'write', this.#name)
    }
  }
}

/** Making `process.stdout` loads Node's streams, which a pipe, a file or /dev/null does not need. */
function terminalOf(descriptor: number): WriteStream | undefined {
  // Node's module resolver reads the buffer of the last plain stat, and after a pipe's follows no links.
  const stats = descriptor <= 2 ? fstatSync(descriptor, { bigint: true }) : undefined
  if (!stats?.isCharacterDevice()) return undefined
  if (process.platform !== 'win32' && stats.rdev === statSync('/dev/null', { bigint: true }).rdev)
    return undefined
  const stream = descriptor === 1 ? process.stdout : process.stderr
  return stream.isTTY ? stream : undefined
}

function wantsColor(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return isTerminal && TERM !== 'dumb'
}
