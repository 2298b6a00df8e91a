// `mv OLD NEW`, once both paths are known to be good.
import { resolve } from 'node:path'
import { hasLinks } from '@tocsmith/formats/internal'
import { FileMove, shownPath, type FollowedPage, type RedirectFile } from '@tocsmith/site/internal'
import { identityOf } from '@tocsmith/site/internal/node'
import type { Input } from '../files/find.js'
import type { Rename } from '../files/journal.js'
import { warnAt } from '../files/linking-files.js'
import { showOrSave } from '../files/show-or-save.js'
import type { Source } from '../files/source.js'
import type { Invocation } from '../invocation/invocation.js'
import { warnOfSettings } from './old-names.js'
import { eachPage, findPages, isSymbolic } from './project-pages.js'

interface Followed extends FollowedPage {
  source: Source
}

export async function moveFile(
  rename: Rename,
  command: string,
  invocation: Invocation,
): Promise<void> {
  const { sites, values, reporter } = invocation
  const { from } = rename
  const isFolder = sites.files.workspace.kindOf(from) === 'folder'
  const moving = (isFolder ? await sites.files.workspace.list(from) : [from]).filter(hasLinks)
  const inputs: Input[] = [
    ...(await findPages([from], invocation)),
    ...moving.map((path) => ({ path: shownPath(path), origin: 'named' as const })),
  ]
  let followed: Followed[] | undefined
  const { move, pages } = await new FileMove(sites, [rename]).settle(async (each) => {
    // A second round would report each file that cannot be read again.
    if (!followed || reporter.errors === 0) followed = await followAll(each, inputs, invocation)
    return followed
  })

  for (const { source, stuck } of pages) warnAt(source, stuck, invocation)
  for (const { path } of inputs.filter(isSymbolic)) {
    const ends = [resolve(path), identityOf(path)].filter((each) => move.placeOf(each) !== each)
    if (ends.length === 1) reporter.warn(path, 'this symbolic link cannot follow; check it')
  }
  const redirects = values.redirect ? await recordPages(move, moving, invocation) : new Set<never>()
  await warnOfSettings(move, from, moving[0], invocation)
  const changes = pages.filter(({ splices }) => splices.length > 0)
  await showOrSave({ edited: from, command, changes, redirects, rename }, invocation)
}

async function followAll(
  move: FileMove,
  inputs: Input[],
  invocation: Invocation,
): Promise<Followed[]> {
  const pages: Followed[] = []
  await eachPage(inputs, invocation, async (source, document) => {
    const page = await move.follow(document)
    if (page) pages.push({ ...page, source })
  })
  return pages
}

async function recordPages(
  move: FileMove,
  paths: string[],
  { sites, reporter }: Invocation,
): Promise<Set<RedirectFile>> {
  const files = new Set<RedirectFile>()
  for (const path of paths) {
    const [from, to] = (await move.addressesOf(path)) ?? []
    if (!from || !to) {
      reporter.warn(shownPath(path), 'no redirect, as it lacks an old or a new address on its site')
    } else if (from !== to) {
      const file = await sites.redirectsOf(path)
      file.record(from, to)
      files.add(file)
    }
  }
  if (files.size === 0) reporter.note('no address of a page changes, so no redirect is recorded')
  return files
}
