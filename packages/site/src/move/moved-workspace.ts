import { basename, dirname, join, relative, resolve } from 'node:path'
import { nameIn, type PathKind } from '@tocsmith/profiles'
import { withSlashes } from '../paths.js'
import type { Workspace } from '../workspace.js'

/** Where `path` is once `from` is at `to`. All three are absolute. */
export function placeAfter(path: string, from: string, to: string): string {
  const name = nameIn(from, path)
  return name === undefined ? path : join(to, name)
}

/** `base` as it will be once the file or folder `from` is at `to`. */
export function withMove(base: Workspace, from: string, to: string): Workspace {
  const isNew = (path: string): boolean => nameIn(to, resolve(path)) !== undefined
  const isGone = (path: string): boolean => nameIn(from, resolve(path)) !== undefined
  const origin = (path: string): string => placeAfter(resolve(path), to, from)

  function kindOf(path: string): PathKind {
    if (nameIn(resolve(path), to)) return 'folder'
    return isGone(path) ? 'missing' : base.kindOf(origin(path))
  }

  function entriesOf(path: string): ReadonlyMap<string, PathKind> | undefined {
    const folder = resolve(path)
    if (isGone(folder)) return undefined
    const step = nameIn(folder, to)?.split('/')[0]
    if (!step && folder !== dirname(from)) return base.entriesOf(origin(folder))
    const entries = new Map(base.entriesOf(folder))
    if (folder === dirname(from)) entries.delete(basename(from))
    return step ? entries.set(step, kindOf(join(folder, step))) : entries
  }

  async function list(folder: string, depth = Infinity): Promise<string[]> {
    const top = resolve(folder)
    const old = base.kindOf(from) === 'folder' ? await base.list(from) : [from]
    const staying = base.kindOf(top) === 'folder' ? await base.list(top) : []
    return [...staying.filter((path) => !isGone(path)), ...old]
      .map((path) => placeAfter(resolve(path), from, to))
      .filter((path) => (nameIn(top, path)?.split('/').length ?? Infinity) <= depth + 1)
      .filter((path) => nameIn(top, path))
      .map((path) => withSlashes(join(folder, relative(top, path))))
  }

  return {
    ...{ ...base, kindOf, entriesOf, list },
    identityOf: (path) => (isNew(path) ? resolve(path) : base.identityOf(path)),
    read: (path) => base.read(isNew(path) ? origin(path) : path),
  }
}
