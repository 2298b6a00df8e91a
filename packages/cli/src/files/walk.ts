import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { join, posix, resolve, sep } from 'node:path'
import picomatch from 'picomatch/posix.js'
import type { Reporter } from '../output/reporter.js'
import { isIgnored, rulesAbove, rulesInside, type IsExcluded, type Rules } from './ignore.js'
import { systemError } from './system-error.js'

export interface Search {
  gitignore: boolean
  isExcluded: IsExcluded
  reporter: Reporter
}

const neverEntered = new Set(['node_modules', '.git', '.hg', '.svn'])

const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1)

/** The files under `start`, at most `depth` folders down: a folder's own first, in order of name. */
export function walk(start: string, search: Search, depth = Infinity): string[] {
  const { gitignore, isExcluded, reporter } = search
  const homes = [start, '.'].map((folder) => join(realpathSync(folder), sep))
  const files: string[] = []

  function visit(shown: string, folder: string, outside: Rules[], left: number): void {
    let entries: Dirent[]
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort(byName)
    } catch (error) {
      return reporter.error(systemError(error, 'read', shown))
    }
    const rules = gitignore ? rulesInside(folder, outside) : []
    const folders: string[] = []
    for (const entry of entries) {
      const path = join(folder, entry.name)
      const isFolder = entry.isDirectory()
      const usable = isFolder
        ? left > 0 && !neverEntered.has(entry.name)
        : entry.isFile() || (entry.isSymbolicLink() && leadsToFileIn(homes, path))
      if (!usable || isIgnored(rules, path, isFolder) || isExcluded(path, isFolder)) continue
      if (isFolder) folders.push(entry.name)
      else files.push(posix.join(shown, entry.name))
    }
    for (const name of folders) visit(posix.join(shown, name), join(folder, name), rules, left - 1)
  }

  const top = resolve(start)
  visit(start, top, gitignore ? rulesAbove(top) : [], depth)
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

export function matchGlob(pattern: string, search: Search): string[] {
  const { base, glob } = picomatch.scan(pattern, { unescape: true, nonegate: true })
  const start = base || '.'
  if (!glob || !statSync(start, { throwIfNoEntry: false })?.isDirectory()) return []
  const matches = picomatch(glob, { nonegate: true })
  const depth = glob.includes('**') ? Infinity : glob.split('/').length - 1
  return walk(start, search, depth).filter((path) => matches(posix.relative(start, path)))
}
