// Links follow the files and folders that the editor is about to rename, as with `tocsmith mv`.
import { hasLinks } from '@tocsmith/formats/internal'
import {
  FileMove,
  nameClueOf,
  nameIn,
  oldNames,
  type FollowedPage,
  type Renaming,
} from '@tocsmith/site/internal'
import type { FileRename } from 'vscode-languageserver'
import { requireSettings, type Change } from './changes.js'
import type { File } from './snapshot.js'
import { toPath } from './uri.js'
import type { View } from './view.js'

type Followed = Change & FollowedPage

/** The changes name the files by their old paths, as the editor makes them before it renames. */
export async function followRenames(files: FileRename[], view: View): Promise<Change[]> {
  const renamings = files.flatMap(({ oldUri, newUri }) => {
    const [from, to] = [toPath(oldUri), toPath(newUri)]
    return from && to && from !== to ? [{ from, to }] : []
  })
  if (renamings.length === 0) return []
  const moved = { path: renamings[0]!.from }
  await requireSettings(moved, view)
  const { sites } = await view.resolverOf(moved)
  const mayChange = concernOf(renamings, view)

  const { move, pages } = await new FileMove(sites, renamings).settle((each) =>
    followAll(each, mayChange, view),
  )

  for (const { snapshot, stuck } of pages) view.warnAt(snapshot, stuck)
  for (const { from } of renamings) await warnOfSettings(move, from, view)
  return pages
}

/**
 * Editors ask for every file that is renamed. Where that is a picture or a program, a page can link
 * to it only by its name, and the others need no reading.
 */
function concernOf(renamings: Renaming[], view: View): (file: File) => boolean {
  const isPlain = ({ from }: Renaming): boolean =>
    !hasLinks(from) && view.workspace.kindOf(from) === 'file'
  if (!renamings.every(isPlain)) return () => true
  const words = renamings.map(({ from }) => nameClueOf(from))
  return ({ text }) => words.some((word) => text.includes(word))
}

async function followAll(
  move: FileMove,
  mayChange: (file: File) => boolean,
  view: View,
): Promise<Followed[]> {
  const pages: Followed[] = []
  await view.eachPage(async (file) => {
    if (!mayChange(file)) return
    const snapshot = (await view.read(file))!
    const page = await move.follow(snapshot.document)
    if (page) pages.push({ ...page, snapshot })
  })
  return pages
}

/** A generator's navigation may be code, so it is searched and not rewritten. */
async function warnOfSettings(move: FileMove, from: string, view: View): Promise<void> {
  const project = view.folderOf(from)
  const page = (await view.documents()).find(
    ({ path, hasLinks }) => hasLinks && nameIn(from, path) !== undefined,
  )?.path
  if (!project || !page) return
  for (const { path, lines } of await oldNames(move, { from, page, project })) {
    const place = `${view.nameOf(path)}:${lines.join(', ')}`
    view.session.warn(`${place}: still names ${view.nameOf(from)}; change it by hand`)
  }
}
