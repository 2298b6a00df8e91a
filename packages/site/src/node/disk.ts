import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { findLanguage } from '@tocsmith/formats/internal'
import type { PathKind } from '@tocsmith/profiles'
import type { IsExcluded } from '../settings/project.js'
import type { Workspace } from '../workspace.js'
import { decodeAs, readBytes } from './read.js'

/** Which files of a folder count. */
export interface Search {
  /** @default true */
  gitignore: boolean
  isExcluded: IsExcluded
  /** Hears of each folder that cannot be read. The others are still searched. */
  onError(error: Error): void
}

export interface DiskOptions extends Partial<Search> {
  /** How to read files that have no byte order mark. */
  encoding?: string
}

/** The files of this machine. Relative paths are from the working folder. */
export function diskWorkspace({ encoding, ...search }: DiskOptions = {}): Workspace {
  let ignores: Promise<(path: string) => boolean> | undefined
  return {
    kindOf,
    entriesOf: (folder) => entriesOf(folder),
    identityOf,
    async isIgnored(path) {
      ignores ??= import('./ignore.js').then(({ gitIgnores }) => gitIgnores())
      return (await ignores)(resolve(path))
    },
    read: async (path) =>
      (await decodeAs(findLanguage({ path }), readBytes(path).bytes, path, encoding)).text,
    list: async (folder, depth, onFolder) =>
      (await import('./walk.js')).walk(folder, search, depth, onFolder),
  }
}

export function kindOf(path: string): PathKind {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) return 'missing'
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'unknown'
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOTDIR' ? 'missing' : 'unknown'
  }
}

/** `links` gets the names of the symbolic links, and of whatever else is no plain file or folder. */
export function entriesOf(folder: string, links?: Set<string>): Map<string, PathKind> | undefined {
  function kindOfEntry(entry: Dirent): PathKind {
    if (entry.isFile()) return 'file'
    if (entry.isDirectory()) return 'folder'
    links?.add(entry.name)
    return kindOf(join(folder, entry.name))
  }

  try {
    const entries = readdirSync(folder, { withFileTypes: true })
    return new Map(entries.map((entry) => [entry.name, kindOfEntry(entry)]))
  } catch {
    return undefined
  }
}

export function identityOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    const absolute = resolve(path)
    const folder = dirname(absolute)
    return folder === absolute ? absolute : join(identityOf(folder), basename(absolute))
  }
}
