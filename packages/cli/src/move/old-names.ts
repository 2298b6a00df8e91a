// The places where a site's configuration still has the path of what has moved.
import { dirname, posix, resolve } from 'node:path'
import { nameIn } from '@tocsmith/profiles'
import { mentionsIn, namesSettings, shownPath, type FileMove } from '@tocsmith/site/internal'
import type { Invocation } from '../invocation/invocation.js'
import { count } from '../output/text.js'
import { projectOf } from './project-pages.js'

/** `page` is one of the pages that move, if any does. */
export async function warnOfSettings(
  move: FileMove,
  from: string,
  page: string | undefined,
  invocation: Invocation,
): Promise<void> {
  const { sites, values, reporter } = invocation
  const { workspace } = sites.files
  const project = await projectOf(from, invocation)
  const isFolder = workspace.kindOf(from) === 'folder'
  const { root } = await sites.siteOf(page ?? from)
  const [inSite, inProject] = [root, resolve(project)].map((top) => top && nameIn(top, from))
  const [address, next] = (page && !isFolder && (await move.addressesOf(from))) || []
  // A page's own ID or slug stands in for its file's name, as in Docusaurus's sidebars.
  const id = address !== next && inSite && posix.join(inSite, '..', posix.basename(address!))
  const names = new Set([inSite, inProject, id].flatMap((name) => name || []))

  for (const path of (await workspace.list(project)).filter(namesSettings)) {
    if (values.redirect && path.endsWith('tocsmith.redirects.json')) continue
    if (!isNear(resolve(path), from, invocation) || versionOf(path) !== versionOf(from)) continue
    const text = await workspace.read(path).catch(() => '')
    const lines = new Set([...names].flatMap((name) => mentionsIn(text, name, isFolder)))
    if (lines.size === 0) continue
    const more = lines.size > 1 ? `, here and on ${count(lines.size - 1, 'more line')}` : ''
    const place = `${shownPath(move.placeOf(resolve(path)))}:${Math.min(...lines)}`
    reporter.warn(place, `still names ${shownPath(from)}${more}; change it by hand`)
  }
}

/** Docusaurus has a copy of the pages, and of the sidebars, for each old version. */
function versionOf(path: string): string | undefined {
  return /versioned_\w+[/\\]version-([^/\\]+?)(?:-sidebars\.|[/\\]|$)/.exec(path)?.[1]
}

/** A package further off, such as an example, has a site of its own. `website/` beside `docs/` has not. */
function isNear(settings: string, moved: string, { sites: { files } }: Invocation): boolean {
  for (let folder = dirname(settings); !nameIn(dirname(folder), moved); folder = dirname(folder)) {
    if (folder === dirname(folder) || files.entriesOf(folder)?.has('package.json')) return false
  }
  return true
}
