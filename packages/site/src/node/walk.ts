import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { join, posix, resolve, sep } from 'node:path'
import type { Search } from './disk.js'
import { isIgnoredIn, scopeInside, scopeOfNamed, type Scope } from './ignore.js'
import { systemError } from './system-error.js'

const neverEntered = new Set(['node_modules', '.git', '.hg', '.svn'])

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1)

/** The files under `start`, at most `depth` folders down: a folder's own first, in order of name. */
export function walk(
  start: string,
  search: Partial<Search>,
  depth = Infinity,
  onFolder?: (folder: string) => void,
): string[] {
  const { gitignore = true, isExcluded, onError } = search
  const homes = [start, '.'].map((folder) => join(realpathSync(folder), sep))
  const files: string[] = []

  function visit(shown: string, folder: string, scope: Scope | undefined, left: number): void {
    onFolder?.(folder)
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort(byName)
    } catch (error) {
      return onError?.(systemError(error, 'read', shown))
    }
    const folders: string[] = []
    for (const entry of entries) {
      const path = join(folder, entry.name)
      const isFolder = entry.isDirectory()
      const usable = isFolder
        ? left > 0 && !neverEntered.has(entry.name)
        : entry.isFile() || (entry.isSymbolicLink() && leadsToFileIn(homes, path))
      if (!usable || isExcluded?.(path, isFolder)) continue
      if (scope && isIgnoredIn(scope, path, isFolder)) continue
      if (isFolder) folders.push(entry.name)
      else files.push(posix.join(shown, entry.name))
    }
    for (const name of folders) {
      const path = join(folder, name)
      visit(posix.join(shown, name), path, scope && scopeInside(path, scope), left - 1)
    }
  }

  const top = resolve(start)
  visit(start, top, gitignore ? scopeOfNamed(top) : undefined, depth)
  return files
}

/** A link in a cloned project must not lead `write` to a file elsewhere on the machine. */
function leadsToFileIn(homes: readonly string[], link: string): boolean {
  try {
    const target = realpathSync(link)
    return homes.some((home) => target.startsWith(home)) && statSync(target).isFile()
  } catch {
    return false
  }
}
