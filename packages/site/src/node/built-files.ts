// Changes to the files of a built site. `root` is its folder, and paths are absolute.
import { lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { nameIn } from '@tocsmith/profiles'
import { identityOf } from './disk.js'

/** Why the file at `path` must not be changed, if it must not. */
export function obstacleToWriting(path: string, root: string): string | undefined {
  return nameIn(identityOf(root), identityOf(path))
    ? undefined
    : 'a symbolic link leads out of the site'
}

/** With the folders that held nothing else. */
export function removeBuiltFile(path: string, root: string): void {
  rmSync(path)
  for (let folder = dirname(path); folder !== root; folder = dirname(folder)) {
    if (lstatSync(folder).isSymbolicLink() || readdirSync(folder).length > 0) return
    rmdirSync(folder)
  }
}
