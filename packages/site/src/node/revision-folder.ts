// A folder that holds an earlier state of another, as a workspace at the other's paths.
import { join, posix, relative, resolve } from 'node:path'
import { withSlashes } from '../paths.js'
import type { Workspace } from '../workspace.js'
import { diskWorkspace, type DiskOptions } from './disk.js'
import { nameInWorkTree } from './git.js'

/** The disk, with the absolute folder `old` in place of `current`. */
export function folderWorkspace(old: string, current: string, options: DiskOptions): Workspace {
  const isExcluded = (path: string, isFolder: boolean): boolean =>
    !!options.isExcluded?.(join(current, relative(old, path)), isFolder)
  const disk = diskWorkspace({ ...options, isExcluded })

  function placeOf(path: string): string {
    const name = nameInWorkTree(current, path)
    return name === undefined ? path : join(old, name)
  }

  return {
    kindOf: (path) => disk.kindOf(placeOf(path)),
    entriesOf(folder) {
      const entries = disk.entriesOf(placeOf(folder))
      if (resolve(folder) !== current) return entries
      // Addresses start at the top of the repository, which has to be the same for both.
      const own = new Map([...(entries ?? [])].filter(([name]) => name !== '.git'))
      const kind = disk.kindOf(join(current, '.git'))
      return kind === 'missing' ? own : own.set('.git', kind)
    },
    identityOf: (path) => disk.identityOf(placeOf(path)),
    read: (path) => disk.read(placeOf(path)),
    async list(folder, depth) {
      const place = withSlashes(placeOf(folder))
      const paths = await disk.list(place, depth)
      return paths.map((path) => posix.join(folder, posix.relative(place, path)))
    },
  }
}
