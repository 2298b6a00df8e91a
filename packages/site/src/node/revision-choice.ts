// What the value of `--against` names: a folder, or a revision.
import { join, relative, resolve } from 'node:path'
import { invalidOption } from '@tocsmith/core/adapter'
import { nameIn } from '@tocsmith/profiles'
import { diskWorkspace, type DiskOptions } from './disk.js'
import { topOf } from './git.js'
import { folderWorkspace } from './revision-folder.js'
import { isShallow, revisionWorkspace, treeOf, type OldWorkspace } from './revision.js'

/** The old site that `against` names, at the places of today's `paths`. */
export function openOldSite(against: string, paths: string[], options: DiskOptions): OldWorkspace {
  const { kindOf, identityOf } = diskWorkspace()
  const top = topOf(resolve(paths[0] ?? '.'))
  const name = JSON.stringify(against)
  if (!/^[^\0\r\n]+$/.test(against)) throw invalidOption('--against needs a revision or a folder')

  if (kindOf(against) === 'folder') {
    if (top && isAlsoRevision(top, against)) {
      throw invalidOption(
        `--against ${name} is both a folder and a revision; write ./${against} or ${against}~0`,
      )
    }
    const current = counterpartOf(against, paths)
    if (identityOf(against) !== identityOf(current))
      return folderWorkspace(resolve(against), current, options)
    throw invalidOption(`--against ${name} is the folder that is checked; name its old copy`)
  }
  if (!top) throw invalidOption(`--against ${name} is no folder, and there is no Git repository`)
  const tree = treeOf(top, against)
  if (tree) return revisionWorkspace(top, tree, options)
  throw invalidOption(
    isShallow(top)
      ? `--against ${name} is not in this shallow clone; ${howToFetch(against)}`
      : `--against ${name} is neither a folder nor a revision of this repository`,
  )
}

/** A folder needs no Git, so a Git that cannot run is no fault here. */
function isAlsoRevision(top: string, against: string): boolean {
  try {
    return !/^[./]/.test(against) && !!treeOf(top, against)
  } catch {
    return false
  }
}

/** `old` is a copy of the one folder that is named, unless it has that folder's path inside it. */
function counterpartOf(old: string, paths: string[]): string {
  const { kindOf } = diskWorkspace()
  const [only] = paths
  if (paths.length !== 1 || kindOf(only!) !== 'folder') return resolve('.')
  const way = relative('.', only!)
  const isWhole =
    nameIn(resolve('.'), resolve(only!)) !== undefined &&
    kindOf(join(old, way)) === 'folder' &&
    kindOf(join(only!, way)) !== 'folder'
  return resolve(isWhole ? '.' : only!)
}

function howToFetch(revision: string): string {
  const inActions = 'or give actions/checkout "fetch-depth: 0"'
  const branch = /^origin\/(\w[\w./-]*)$/.exec(revision)?.[1]
  if (branch) {
    return `run "git fetch --depth=1 origin ${branch}:refs/remotes/${revision}", ${inActions}`
  }
  if (/^[\da-f]{40,64}$/.test(revision))
    return `run "git fetch --depth=1 origin ${revision}", ${inActions}`
  if (/^\w[\w./-]*$/.test(revision) && !/^[\da-f]{7,}$/.test(revision))
    return `run "git fetch --depth=1 origin ${revision}:${revision}", ${inActions}`
  return `run "git fetch --unshallow", ${inActions}`
}
