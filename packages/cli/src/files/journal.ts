import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import type { Stats } from 'node:fs'
import { TocsmithError } from '@tocsmith/core'
import { shownPath } from '@tocsmith/site/internal'
import { identityOf } from '@tocsmith/site/internal/node'
import { checkVacant, isUnchanged, writeLike, type Stamp } from './replace.js'

interface Contents {
  /** Tells this edit from another. */
  command: string
  pid: number
  /** The inode of its folder. A note that came with a copy of the project must not move files. */
  inode: string
  /** Each path is relative to the journal, and has no symbolic link in it. A new file has no stamp. */
  files: (Partial<Stamp> & { path: string })[]
  /** The last step, once the files have their new text. */
  rename?: Rename
}

/** A file or a folder, and the path that it is to have. */
export interface Rename {
  from: string
  to: string
}

/** What became of an edit that was killed after it had begun to replace files. */
export interface Resumed {
  command: string
  replaced: string[]
  /** These have changed since, and were left as they are. */
  skipped: string[]
}

/**
 * The note beside an edited file that lets a later run finish the edit. Its name tells how far the
 * edit got: `.staging` while the new files are being written, `.ready` once all of them are there.
 */
export class Journal {
  readonly #edited: string
  readonly #folder: string
  readonly #staging: string
  readonly #ready: string
  #contents: Contents | undefined

  constructor(edited: string) {
    const real = identityOf(edited)
    this.#edited = edited
    this.#folder = dirname(real)
    // File systems limit the length of a name.
    const stem = join(this.#folder, `.tocsmith-${basename(real).slice(-60)}`)
    this.#staging = `${stem}.staging`
    this.#ready = `${stem}.ready`
  }

  /** Note the files that are about to be staged. */
  begin(command: string, files: { path: string; stats?: Stats }[], rename?: Rename): void {
    const noted = (path: string): string => relative(this.#folder, identityOf(path))
    this.#contents = {
      command,
      pid: process.pid,
      inode: this.#inode(),
      files: files.map(({ path, stats }) => {
        return { path: noted(path), size: stats?.size, mtimeMs: stats?.mtimeMs }
      }),
      rename: rename && { from: noted(rename.from), to: noted(rename.to) },
    }
    writeLike(files[0]?.stats, this.#staging, JSON.stringify(this.#contents))
  }

  /** Where the new text of the file at `index` waits. */
  stagedPath(index: number): string {
    return join(dirname(this.#target(index)), `.tocsmith-${this.#contents!.pid}-${index}.tmp`)
  }

  /** From here on, a later run finishes the edit. Before, it starts again. */
  markReady(): void {
    renameSync(this.#staging, this.#ready)
  }

  replace(index: number): void {
    renameSync(this.stagedPath(index), this.#target(index))
  }

  /** Make the move, unless it has been made. It never takes the place of another file. */
  rename(): void {
    const { rename } = this.#contents!
    if (!rename) return
    const [from, to] = [resolve(this.#folder, rename.from), resolve(this.#folder, rename.to)]
    if (!existsSync(from)) return
    checkVacant(to, from)
    mkdirSync(dirname(to), { recursive: true })
    renameSync(from, to)
  }

  /** Remove what is still staged, and then the note. */
  discard(): void {
    for (const index of this.#contents?.files.keys() ?? []) {
      rmSync(this.stagedPath(index), { force: true })
    }
    for (const path of [this.#staging, this.#ready]) rmSync(path, { force: true })
  }

  /** Finish or clear away what a killed run has left. */
  resume(): Resumed | undefined {
    const note = [this.#ready, this.#staging].find((path) => existsSync(path))
    if (!note) return undefined
    const noted = parse(readFileSync(note, 'utf8'))
    const contents = (this.#contents = noted?.inode === this.#inode() ? noted : undefined)
    if (contents && isRunning(contents.pid)) {
      const reason = `process ${contents.pid} is editing it; run the command again when that has ended`
      throw new TocsmithError('failed', reason, { file: this.#edited })
    }
    const resumed = contents && note === this.#ready ? this.#replaceRest(contents) : undefined
    this.discard()
    return resumed
  }

  #replaceRest({ command, files }: Contents): Resumed {
    const resumed: Resumed = { command, replaced: [], skipped: [] }
    for (const [index, stamp] of files.entries()) {
      if (!existsSync(this.stagedPath(index))) continue
      const target = this.#target(index)
      const isIntact = isUnchanged(target, stamp)
      if (isIntact) this.replace(index)
      resumed[isIntact ? 'replaced' : 'skipped'].push(shownPath(target))
    }
    this.rename()
    return resumed
  }

  #inode(): string {
    return `${statSync(this.#folder, { bigint: true }).ino}`
  }

  #target(index: number): string {
    return resolve(this.#folder, this.#contents!.files[index]!.path)
  }
}

/** Nothing for a note that was cut short. No file had been staged by then. */
function parse(text: string): Contents | undefined {
  try {
    const contents = JSON.parse(text) as Contents
    const hasPaths = contents.files.every(({ path }) => typeof path === 'string')
    return hasPaths && Number.isInteger(contents.pid) && contents.pid > 0 ? contents : undefined
  } catch {
    return undefined
  }
}

function isRunning(pid: number): boolean {
  try {
    // In a container, each run may get the same number.
    return pid !== process.pid && process.kill(pid, 0)
  } catch {
    return false
  }
}
