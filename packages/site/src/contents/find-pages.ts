import { dirname, isAbsolute, relative, resolve, sep } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { hasLinks } from '@tocsmith/formats/internal'
import { nameIn } from '@tocsmith/profiles'
import type { Files } from '../files.js'
import { matchGlob } from '../glob.js'
import { withSlashes } from '../paths.js'

export interface FoundPage {
  /** Absolute. */
  path: string
  /** The names on the way to it, from the folder in which the glob starts. */
  steps: string[]
}

/** The pages that the glob or the folder `pattern` names in the file at `own`, but for that file. */
export async function findPages(files: Files, own: string, pattern: string): Promise<FoundPage[]> {
  const { workspace } = files
  const refuse = (fault: string): TocsmithError =>
    new TocsmithError('invalid-marker', `files=${JSON.stringify(pattern)} ${fault}`)
  if (isAbsolute(pattern)) throw refuse('must be relative to this file')
  const folder = dirname(own)
  // A cloned project must not be able to copy titles from elsewhere on the machine.
  const top = repositoryOf(files, folder)
  const isOutside = (path: string): boolean =>
    !!top && nameIn(workspace.identityOf(top), workspace.identityOf(path)) === undefined
  if (isOutside(resolve(folder, pattern))) throw refuse('leads out of the repository')

  const isFolder = workspace.kindOf(resolve(folder, pattern)) === 'folder'
  const glob = isFolder ? pattern.replace(/\/*$/, '/**') : pattern
  const { start, paths } = await matchGlob(glob, workspace, withSlashes(folder))
  const self = workspace.identityOf(own)
  const pages: FoundPage[] = []
  for (const path of paths.filter(hasLinks).map((each) => resolve(each))) {
    if (workspace.identityOf(path) === self || isOutside(path)) continue
    // A search takes the folder in which it starts as asked for, even if Git ignores it.
    if (await workspace.isIgnored?.(path)) continue
    pages.push({ path, steps: relative(start, path).split(sep) })
  }
  if (pages.length > 0) return pages
  throw refuse('matches no other page; it is a glob or a folder, relative to this file')
}

function repositoryOf(files: Files, folder: string): string | undefined {
  if (files.entriesOf(folder)?.has('.git')) return folder
  return folder === dirname(folder) ? undefined : repositoryOf(files, dirname(folder))
}
