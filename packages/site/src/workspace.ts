import { basename, dirname, join, posix, resolve, sep } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import type { PathKind } from '@tocsmith/profiles'

export type { PathKind }

/** The files of a site, wherever they are: on disk, in an editor's buffers, or in a build's memory. */
export interface Workspace {
  kindOf(path: string): PathKind
  /** What a folder holds, by name. Nothing for a path that is no folder, or cannot be listed. */
  entriesOf(folder: string): ReadonlyMap<string, PathKind> | undefined
  /** Whether Git ignores `path`, which need not exist. Such a file is made by a build. */
  isIgnored?(path: string): Promise<boolean>
  /** One absolute name for all the paths to a file, which need not exist. */
  identityOf(path: string): string
  /** The text of a file. It throws for one that cannot be read. */
  read(path: string): Promise<string>
  /**
   * The files under `folder`, at most `depth` folders down. Each path starts with `folder`. On a
   * disk, `onFolder` hears of each folder before it is searched.
   */
  list(folder: string, depth?: number, onFolder?: (folder: string) => void): Promise<string[]>
}

/** A workspace of texts by path, such as the files of a build. */
export function memoryWorkspace(texts: Iterable<[path: string, text: string]>): Workspace {
  const files = new Map([...texts].map(([path, text]) => [resolve(path), text]))
  const folders = foldersOf(files.keys())

  return {
    kindOf(path) {
      if (files.has(resolve(path))) return 'file'
      return folders.has(resolve(path)) ? 'folder' : 'missing'
    },
    entriesOf: (folder) => folders.get(resolve(folder)),
    identityOf: (path) => resolve(path),
    async read(path) {
      const text = files.get(resolve(path))
      if (text !== undefined) return text
      throw new TocsmithError('failed', 'cannot read: no such file', { file: path })
    },
    async list(folder, depth = Infinity) {
      const top = join(resolve(folder), sep)
      return [...files.keys()]
        .filter((path) => path.startsWith(top))
        .map((path) => path.slice(top.length).split(sep))
        .filter((steps) => steps.length - 1 <= depth)
        .map((steps) => posix.join(folder, ...steps))
    },
  }
}

/** `base` as an editor sees it: the texts of `buffers`, saved or not, stand in for their files. */
export function withBuffers(
  base: Workspace,
  buffers: Iterable<[path: string, text: string]>,
): Workspace {
  const texts = new Map([...buffers].map(([path, text]) => [base.identityOf(path), text]))
  const folders = foldersOf(texts.keys())
  return {
    ...base,
    kindOf: (path) => (texts.has(base.identityOf(path)) ? 'file' : base.kindOf(path)),
    entriesOf(folder) {
      const [saved, open] = [base.entriesOf(folder), folders.get(base.identityOf(folder))]
      return open ? new Map([...(saved ?? []), ...open]) : saved
    },
    read: async (path) => texts.get(base.identityOf(path)) ?? base.read(path),
  }
}

/** The entries of each folder on the way to the files at `paths`. */
function foldersOf(paths: Iterable<string>): Map<string, Map<string, PathKind>> {
  const folders = new Map<string, Map<string, PathKind>>()
  for (const path of paths) {
    for (let at = path; at !== dirname(at); at = dirname(at)) {
      const entries = folders.get(dirname(at)) ?? new Map<string, PathKind>()
      folders.set(dirname(at), entries.set(basename(at), at === path ? 'file' : 'folder'))
    }
  }
  return folders
}
