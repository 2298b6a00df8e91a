import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { isPage } from '@tocsmith/formats/internal'
import { systemError } from '@tocsmith/site/internal/node'
import { applySplices, type Splice } from '@tocsmith/text'
import { Journal } from './journal.js'
import { checkReplaceable, checkUnchanged, cleaningUp, hearSignals, writeLike } from './replace.js'
import type { Source } from './source.js'

export interface Change {
  source: Source
  splices: Splice[]
}

/**
 * Change all the files or none. Each is first written under another name, and only then do they take
 * their places. If the process is killed, the journal beside `edited` lets the next run finish.
 */
export async function saveAll(changes: Change[], edited: string, command: string): Promise<void> {
  if (changes.length === 0) return
  const files = changes.map((change) => {
    const { path, stats } = change.source
    checkReplaceable(path, stats!)
    return { path, stats: stats!, bytes: encodeChange(change) }
  })
  const journal = new Journal(edited)
  await cleaningUp(
    () => journal.discard(),
    async () => {
      writing(edited, () => journal.begin(command, files))
      for (const [index, { path, stats, bytes }] of files.entries()) {
        writing(path, () => writeLike(stats, journal.stagedPath(index), bytes))
        await hearSignals()
      }
      for (const { path, stats } of files) checkUnchanged(path, stats)
      writing(edited, () => journal.markReady())
      replaceAll(changes, journal)
    },
  )
}

/** It is synchronous, so a signal has to wait until it is done. */
function replaceAll(changes: Change[], journal: Journal): void {
  for (const [index, { source }] of changes.entries()) {
    try {
      journal.replace(index)
    } catch (error) {
      for (const [done, change] of changes.slice(0, index).entries()) restore(change, done, journal)
      throw systemError(error, 'write', source.path)
    }
  }
}

function restore({ source }: Change, index: number, journal: Journal): void {
  writing(source.path, () => {
    writeLike(source.stats!, journal.stagedPath(index), source.edit([]))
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

/** The bytes of the changed file, unless its encoding would lose some of the text. */
export function encodeChange({ source, splices }: Change): Uint8Array {
  const { path, text, encoding, malformed, language } = source
  const refuse = (reason: string): Error =>
    new TocsmithError('impossible-edit', reason, { file: path })
  if (malformed && splices.some((splice) => splice.text.includes('\ufffd'))) {
    throw refuse(`the text to move has bytes that are not ${encoding}; name the right --encoding`)
  }
  try {
    const bytes = source.edit(splices)
    // What the encoding lacks is written as a character reference, which only a page reads.
    const references = (part: string): number => part.split('&#').length
    if (isPage(language) || encoding.startsWith('utf-')) return bytes
    if (
      references(Buffer.from(bytes).toString('latin1')) <= references(applySplices(text, splices))
    )
      return bytes
  } catch (error) {
    throw inFile(path, error)
  }
  throw refuse(`${encoding} lacks a character of the new text; save the file as UTF-8`)
}
