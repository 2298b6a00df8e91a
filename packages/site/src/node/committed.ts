import { basename, dirname } from 'node:path'
import { kindOf } from './disk.js'
import { topOf } from './git.js'
import { git } from './revision-blobs.js'

/** The text of a file in the last commit. Nothing if it has none, or Git cannot be run. */
export function committedText(path: string): string | undefined {
  const folder = dirname(path)
  if (kindOf(folder) !== 'folder' || !topOf(folder)) return undefined
  try {
    const { out, failure } = git(folder, ['cat-file', 'blob', `HEAD:./${basename(path)}`])
    return failure === undefined ? out : undefined
  } catch {
    return undefined
  }
}
