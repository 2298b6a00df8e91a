// Running Git to read a repository's history.
import { spawn, spawnSync } from 'node:child_process'
import { TocsmithError } from '@tocsmith/core'
import { safely } from './git.js'

/** What Git prints, or why it has failed. */
export function git(
  top: string,
  args: string[],
  input?: string,
): { out: string; failure?: string } {
  const options = { cwd: top, input, encoding: 'utf8', maxBuffer: Infinity } as const
  const { error, status, stdout, stderr } = spawnSync('git', [...safely, ...args], options)
  if (error) throw new TocsmithError('failed', `cannot run Git: ${error.message}`)
  return { out: stdout, failure: status === 0 ? undefined : stderr.trim().split('\n')[0] }
}

/** Reads objects by their hashes, all through one process. Requests may overlap. */
export class Blobs {
  readonly #process
  readonly #waiting: ((bytes: Buffer | undefined) => void)[] = []
  #chunks: Buffer[] = []
  #size = 0
  /** How many bytes have to arrive before the next answer can be whole. */
  #needed = 1
  #hasEnded = false

  constructor(top: string) {
    this.#process = spawn('git', [...safely, 'cat-file', '--batch'], {
      cwd: top,
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    this.#process.stdout.on('data', (chunk: Buffer) => this.#receive(chunk))
    this.#process.stdin.on('error', () => this.#end())
    this.#process.on('error', () => this.#end()).on('close', () => this.#end())
  }

  /** Nothing if the repository lacks the object. */
  async read(hash: string): Promise<Buffer | undefined> {
    if (this.#hasEnded) return undefined
    const { stdin } = this.#process
    // The requests of one turn of the event loop go out in one write.
    stdin.cork()
    stdin.write(`${hash}\n`)
    process.nextTick(() => stdin.uncork())
    return new Promise((resolve) => this.#waiting.push(resolve))
  }

  close(): void {
    this.#process.stdin.end()
  }

  /** An answer is `HASH blob SIZE\nBYTES\n`, or `HASH missing\n`. */
  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk)
    this.#size += chunk.length
    if (this.#size < this.#needed) return
    let rest = Buffer.concat(this.#chunks)
    for (;;) {
      const start = rest.indexOf('\n') + 1
      const size = / (\d+)\n/.exec(rest.toString('latin1', 0, start))?.[1]
      this.#needed = size ? start + Number(size) + 1 : start || rest.length + 1
      if (rest.length < this.#needed) break
      this.#waiting.shift()!(size ? rest.subarray(start, this.#needed - 1) : undefined)
      rest = rest.subarray(this.#needed)
    }
    this.#chunks = [rest]
    this.#size = rest.length
  }

  #end(): void {
    this.#hasEnded = true
    for (const answer of this.#waiting.splice(0)) answer(undefined)
  }
}
