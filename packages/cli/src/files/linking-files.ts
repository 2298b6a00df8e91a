import { dirname, resolve } from 'node:path'
import {
  findLanguage,
  followLinks,
  hasLinks,
  isAnyPage,
  mayLinkTo,
  type IdChanges,
} from '@tocsmith/formats/internal'
import { leadsTo, shownPath } from '@tocsmith/site/internal'
import { diskWorkspace, topOf } from '@tocsmith/site/internal/node'
import { Lines, uniqueBy } from '@tocsmith/text'
import { resolverOf, workspaceOf, type Invocation } from '../invocation/invocation.js'
import type { Change } from './change.js'
import { readQuietly, type Text } from './document.js'
import { eachSource } from './each-source.js'
import { findInputs } from './find.js'

/** How many folders down to look where no repository or site says how far the project reaches. */
const NEARBY = 3

/** The files under `--links` whose links to `edited` have to change. Dead ones are reported. */
export async function linkingFiles(
  invocation: Invocation,
  edited: string,
  changes: IdChanges,
): Promise<Change[]> {
  const search = { ...forOtherFiles(invocation), operands: invocation.values.links! }
  const inputs = await findInputs(search, isAnyPage)
  if (changes.ids.size + changes.gone.size === 0) return []
  const follow = followerOf(invocation, edited, changes)
  const linking: Change[] = []

  await eachSource(othersAmong(inputs, edited, invocation), search, async (source) => {
    const { splices, dead } = await follow(source)
    if (splices.length > 0) linking.push({ source, splices })
    warnAt(source, dead, invocation)
  })
  return linking
}

/** For an edit that is saved without `--links`: name the links of other files that it breaks. */
export async function warnOfBrokenLinks(
  invocation: Invocation,
  edited: string,
  changes: IdChanges,
): Promise<void> {
  if (changes.ids.size + changes.gone.size === 0 || !hasLinks(edited)) return
  const { values, isExcluded, sites, reporter } = invocation
  const folder = dirname(resolve(edited))
  const project = topOf(folder) ?? (await sites.siteOf(edited)).root
  const shown = shownPath(project ?? folder)
  // Nobody has asked for these files, so one that cannot be read is no error.
  const workspace = diskWorkspace({
    encoding: values.encoding,
    gitignore: values.gitignore,
    isExcluded,
  })
  const paths = (await workspace.list(shown, project ? Infinity : NEARBY)).filter(hasLinks)
  const follow = followerOf(invocation, edited, changes)
  let broken = 0

  for (const { path } of othersAmong(
    paths.map((path) => ({ path })),
    edited,
    invocation,
  )) {
    const text = await workspace.read(path).catch(() => '')
    if (!mayLinkTo(text, changes)) continue
    const source = { path, text, language: findLanguage({ path })! }
    const { splices, dead } = await follow(source).catch(() => ({ splices: [], dead: [] }))
    const stale = splices.map(({ start, end, text: id }) => ({
      start,
      message: `the link to "#${text.slice(start, end)}" breaks; write "#${id}"`,
    }))
    warnAt(source, [...stale, ...dead], invocation)
    broken += stale.length
  }
  if (broken > 0) reporter.note(`with --links ${shown}, the links in other files follow an edit`)
}

function followerOf(
  invocation: Invocation,
  edited: string,
  changes: IdChanges,
): (source: Text) => ReturnType<typeof followLinks> {
  const isEdited = leadsTo(edited, resolverOf(invocation))
  return async (source) => followLinks(await readQuietly(source, invocation), changes, isEdited)
}

/** `--lang` is about the edited file alone. */
export function forOtherFiles(invocation: Invocation): Invocation {
  return { ...invocation, values: { ...invocation.values, lang: undefined, input: [] } }
}

/** A file may be found under two names, and must be written once. */
function othersAmong<File extends { path: string }>(
  files: File[],
  edited: string,
  invocation: Invocation,
): File[] {
  const { identityOf } = workspaceOf(invocation)
  return uniqueBy(files, ({ path }) => identityOf(path)).filter(
    ({ path }) => identityOf(path) !== identityOf(edited),
  )
}

export function warnAt(
  { path, text }: Text,
  links: { start: number; message: string }[],
  { reporter }: Invocation,
): void {
  const lines = links.length > 0 ? new Lines(text) : undefined
  for (const { start, message } of links)
    reporter.warn(`${path}:${lines!.locate(start).line}`, message)
}
