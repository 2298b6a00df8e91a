import type Metalsmith from 'metalsmith'
import type { DoctocNode } from './tree.js'

export interface Job {
  name: string
  file: Metalsmith.File
  /** The `options` of the file's flag. */
  options: unknown
  metalsmith: Metalsmith
  debug: Metalsmith.Debugger
}

/** Say that a file's result is probably wrong. `debug.warn` would be silent in most builds. */
export function warn({ name }: Job, reason: string): void {
  process.emitWarning(`${name}: ${reason}`, 'TocsmithWarning')
}

/** What a configuration does with a file: the built-in HTML reader, or a user's plugin. */
export interface Reader {
  htmlOnly: boolean
  /** The file's tree, or nothing for binary data. */
  read(job: Job): Promise<DoctocNode | undefined>
}
