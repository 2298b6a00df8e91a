// `edit a.md move NODE --under b.md#x`
import { resolve } from 'node:path'
import { invalidOption } from '@tocsmith/core/adapter'
import { findSection, hasLinks, planMove, planMoveUpkeep } from '@tocsmith/formats/internal'
import type { SectionMove } from '@tocsmith/formats/internal'
import { followSection, type RedirectFile } from '@tocsmith/site/internal'
import { identityOf } from '@tocsmith/site/internal/node'
import type { Document } from '@tocsmith/text'
import { refuseMisreadText, type Change } from '../files/change.js'
import { warnAt } from '../files/linking-files.js'
import type { Source } from '../files/source.js'
import { resolverOf, type Invocation } from '../invocation/invocation.js'
import { showOrSave } from '../files/show-or-save.js'
import { sectionAt, type FilePlace } from './other-file.js'
import { eachPage, findPages } from './project-pages.js'

export interface OpenFile {
  source: Source
  document: Document
}

interface Request {
  from: OpenFile
  node: string
  to: OpenFile
  place: FilePlace
  command: string
}

export async function moveSection(request: Request, invocation: Invocation): Promise<void> {
  const { from, to, place, command } = request
  const { values, reporter } = invocation
  if (from.source.origin === 'stdin' || values.json) {
    throw invalidOption('a move to another file takes neither standard input nor --json')
  }
  const section = findSection(from.document, request.node)
  const position = place.node ? { [place.side]: sectionAt(to.document, place.node) } : undefined
  const move = await planMove(from.document, section, to.document, position)
  refuseMisreadText(from.source, move.destination.splices)
  const follow = await followSection(move, resolverOf(invocation))
  const changes: Change[] = []

  for (const [{ source }, end] of [
    [from, move.source],
    [to, move.destination],
  ] as const) {
    const { splices, warnings } = await planMoveUpkeep(end, await follow(end.after, end.arrived))
    changes.push({ source, splices })
    reporter.warnAll(source.path, warnings)
  }

  const paths = [from.source.path, to.source.path]
  const both = paths.map(identityOf)
  const pages = hasLinks(from.source.path) ? await findPages(paths, invocation) : []
  const others = pages.filter(({ path }) => !both.includes(identityOf(path)))
  await eachPage(others, invocation, async (source, document) => {
    const links = await follow(document)
    const splices = [...links.inPage, ...links.others]
    if (splices.length > 0) changes.push({ source, splices })
    warnAt(source, links.stuck, invocation)
  })
  const redirects = values.redirect ? [await recordAnchors(move, invocation)] : []
  await showOrSave({ edited: from.source.path, command, changes, redirects }, invocation)
}

/** Record each anchor that its page no longer has. */
async function recordAnchors(move: SectionMove, { sites }: Invocation): Promise<RedirectFile> {
  const ends = [move.source, move.destination]
  const [from, to] = ends.map(({ before }) => resolve(before.settings.path!)) as [string, string]
  const [site, file] = [await sites.siteOf(from), await sites.redirectsOf(from)]
  const isOneSite = hasLinks(from) && site === (await sites.siteOf(to))
  const [old, next] = isOneSite ? [await site.addressOf(from), await site.addressOf(to)] : []
  if (!old || !next)
    throw invalidOption('--redirect needs two pages that have addresses on one site')

  const record = (end: number, id: string, target: string): void => {
    const isTaken = ends[end]!.after.headings.some((heading) => heading.id === id)
    if (!isTaken) file.record(`${[old, next][end]}#${id}`, target)
  }
  for (const [id, now] of move.moved) record(0, id, `${next}#${now}`)
  for (const [id, now] of move.source.ids) record(0, id, `${old}#${now}`)
  for (const [id, now] of move.destination.ids) record(1, id, `${next}#${now}`)
  return file
}
