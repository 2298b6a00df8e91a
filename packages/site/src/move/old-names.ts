// The places where a site's configuration still has the path of what has moved.
import { dirname, posix, resolve } from 'node:path'
import { nameIn } from '@tocsmith/profiles'
import type { Files } from '../files.js'
import { mentionsIn, namesSettings } from './configuration.js'
import type { FileMove } from './file-move.js'

export interface Moving {
  from: string
  /** One of the pages that move, if any does. */
  page?: string
  /** The folder to search. */
  project: string
}

/** Each file of settings that names `from`: its path after the move, and the lines. */
export async function oldNames(
  move: FileMove,
  { from, page, project }: Moving,
): Promise<{ path: string; lines: number[] }[]> {
  const sites = move.before
  const { workspace } = sites.files
  const isFolder = workspace.kindOf(from) === 'folder'
  const { root } = await sites.siteOf(page ?? from)
  const [inSite, inProject] = [root, resolve(project)].map((top) => top && nameIn(top, from))
  const [address, next] = (page && !isFolder && (await move.addressesOf(from))) || []
  // A page's own ID or slug stands in for its file's name, as in Docusaurus's sidebars.
  const id = address !== next && inSite && posix.join(inSite, '..', posix.basename(address!))
  const names = new Set([inSite, inProject, id].flatMap((name) => name || []))

  const found = []
  for (const path of (await workspace.list(project)).filter(namesSettings)) {
    if (!isNear(resolve(path), from, sites.files) || versionOf(path) !== versionOf(from)) continue
    const text = await workspace.read(path).catch(() => '')
    const lines = new Set([...names].flatMap((name) => mentionsIn(text, name, isFolder)))
    if (lines.size > 0)
      found.push({ path: move.placeOf(resolve(path)), lines: [...lines].sort((a, b) => a - b) })
  }
  return found
}

/** Docusaurus has a copy of the pages, and of the sidebars, for each old version. */
function versionOf(path: string): string | undefined {
  return /versioned_\w+[/\\]version-([^/\\]+?)(?:-sidebars\.|[/\\]|$)/.exec(path)?.[1]
}

/** A package further off, such as an example, has a site of its own. `website/` beside `docs/` has not. */
function isNear(settings: string, moved: string, files: Files): boolean {
  for (let folder = dirname(settings); !nameIn(dirname(folder), moved); folder = dirname(folder)) {
    if (folder === dirname(folder) || files.entriesOf(folder)?.has('package.json')) return false
  }
  return true
}
