import { existsSync, rmSync, type Stats } from 'node:fs'
import { readBytes, systemError } from '@tocsmith/site/internal/node'
import { encodeChange, type Change } from './change.js'
import { Journal, type Rename } from './journal.js'
import { checkReplaceable, checkUnchanged, cleaningUp, hearSignals, writeLike } from './replace.js'

/** The whole text of a file in UTF-8. The file need not exist yet, but its folder must. */
export interface WholeFile {
  path: string
  text: string
}

interface Staged {
  path: string
  bytes: Uint8Array | string
  /** Absent for a new file. */
  stats?: Stats
  oldBytes(): Uint8Array
}

/**
 * Change all the files or none. Each is first written under another name, and only then do they take
 * their places. If the process is killed, the journal beside `edited` lets the next run finish.
 * A `rename` comes last, so the changes name files by their old paths.
 */
export async function saveAll(
  changes: (Change | WholeFile)[],
  edited: string,
  command: string,
  rename?: Rename,
): Promise<void> {
  if (changes.length === 0 && !rename) return
  const files = changes.map(toStaged)
  for (const { path, stats } of files) if (stats) checkReplaceable(path, stats)
  const journal = new Journal(edited)
  await cleaningUp(
    () => journal.discard(),
    async () => {
      writing(edited, () => journal.begin(command, files, rename))
      for (const [index, { path, stats, bytes }] of files.entries()) {
        writing(path, () => writeLike(stats, journal.stagedPath(index), bytes))
        await hearSignals()
      }
      for (const { path, stats } of files) checkUnchanged(path, stats ?? {})
      writing(edited, () => journal.markReady())
      replaceAll(files, journal, rename)
    },
  )
}

function toStaged(change: Change | WholeFile): Staged {
  if ('source' in change) {
    const { source } = change
    const { path, stats } = source
    return { path, stats, bytes: encodeChange(change), oldBytes: () => source.edit([]) }
  }
  const { path, text } = change
  const old = existsSync(path) ? readBytes(path) : undefined
  return { path, stats: old?.stats, bytes: text, oldBytes: () => old!.bytes }
}

/** It is synchronous, so a signal has to wait until it is done. */
function replaceAll(files: Staged[], journal: Journal, rename?: Rename): void {
  let done = 0
  try {
    for (; done < files.length; done++) writing(files[done]!.path, () => journal.replace(done))
    if (rename) writing(rename.to, () => journal.rename())
  } catch (error) {
    for (const [index, file] of files.slice(0, done).entries()) restore(file, index, journal)
    throw error
  }
}

function restore({ path, stats, oldBytes }: Staged, index: number, journal: Journal): void {
  writing(path, () => {
    if (!stats) return rmSync(path)
    writeLike(stats, journal.stagedPath(index), oldBytes())
    journal.replace(index)
  })
}

function writing(path: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    throw systemError(error, 'write', path)
  }
}
