// Links follow a section that has moved to another file.
import { resolve } from 'node:path'
import {
  followLinks,
  fragmentSplice,
  matchFragment,
  readTargets,
  referencesOrNone,
  referrerOf,
  splitUrl,
  type LinkChanges,
  type MoveEnd,
  type SectionMove,
} from '@tocsmith/formats/internal'
import { referencesOf, type Document, type Link, type Span } from '@tocsmith/text'
import { leadsTo } from '../links/leads-to.js'
import type { Resolver } from '../links/resolver.js'
import { pathSplice, targetOf } from '../links/respell.js'
import type { Page } from '../sites/site.js'
import { withBuffers } from '../workspace.js'
import { fileNamesIn, followFileName } from './file-names.js'
import { cannotFollow, rebased, urlAfter, type Journey, type Move } from './relink.js'

/** What the links of a page need. The parts that have `arrived` were written in the section's old file. */
export type SectionFollower = (document: Document, arrived?: Span[]) => Promise<LinkChanges>

/** Where a link has to lead. It has an `id` only if that changes. */
interface Aim {
  path: string
  id?: string
  /** It names a heading or an anchor of one of the two files. */
  isKnown?: boolean
  isLost?: boolean
}

export async function followSection(
  { source, destination, moved }: SectionMove,
  resolver: Resolver,
): Promise<SectionFollower> {
  const { sites } = resolver
  const { workspace } = sites.files
  const ends = [source, destination]
  const texts = ends.map((end): [string, string] => [pathOf(end.before), end.after.source])
  const after = sites.over(withBuffers(workspace, texts))
  const move: Move = { before: sites, after, placeOf: (path) => path }
  const origin = await pageOf(source.before)

  async function aimOf(link: Link, from: Page, target: string): Promise<Aim> {
    const end = link.url.includes('#') && link.kind !== 'asset' ? endAt(target) : undefined
    if (!end) return { path: target }
    const { url } = (await sites.siteOf(from.path)).expand?.(link.url) ?? link
    const match = matchFragment(splitUrl(url), targets.get(end)!)
    if (!match) return { path: target }
    const hasLeft = end === source && source.gone.has(match.id)
    const id = hasLeft ? moved.get(match.id) : (end.ids.get(match.id) ?? match.id)
    if (id === undefined) return { path: target, isLost: true }
    const path = hasLeft ? pathOf(destination.before) : target
    return { path, id: id === match.id ? undefined : match.prefix + id, isKnown: true }
  }

  const targets = new Map<MoveEnd, Parameters<typeof matchFragment>[1]>()
  for (const end of ends) targets.set(end, (await readTargets(end.before)) ?? { ids: new Set() })
  const arrivedIds = new Set(moved.values())

  function endAt(path: string): MoveEnd | undefined {
    const identity = workspace.identityOf(path)
    return ends.find(({ before }) => workspace.identityOf(pathOf(before)) === identity)
  }

  /** False for a link that does not lead straight to one of the two files. */
  async function follow(
    link: Link,
    journey: Journey,
    text: string,
    changes: LinkChanges,
  ): Promise<boolean> {
    const hasMoved = journey.from.path !== journey.to.path
    if (!hasMoved && !link.url.includes('#')) return true
    const target = await targetOf(link, journey.from, sites)
    const aim = target ? await aimOf(link, journey.from, target) : undefined
    const { written, decoded } = splitUrl(link.url)
    // `#top` is on every page, and an ID that was in use has been changed together with its links.
    const isLocal =
      !written && !aim?.isKnown && (/^(top)?$/i.test(decoded) || arrivedIds.has(decoded))
    if (isLocal) return true
    let url: string | undefined = link.url
    if (aim?.isLost) url = undefined
    else if (!aim) url = await rebased(link, journey, move)
    else if (hasMoved || aim.path !== target)
      url = await urlAfter(link, journey, move, target!, aim.path)

    if (url === undefined) changes.stuck.push(cannotFollow(link))
    else {
      const splices = url === link.url && !written ? changes.inPage : changes.others
      if (url !== link.url) splices.push(pathSplice(text, link, url))
      if (aim?.id !== undefined) splices.push(fragmentSplice(text, link, aim.id))
    }
    return !!target && !!endAt(target)
  }

  return async (document, arrived = []) => {
    const changes: LinkChanges = { inPage: [], others: [], stuck: [] }
    const references = await referencesOf(document)
    if (!references) return changes
    const to = await pageOf(document)
    const hasArrived = ({ start }: Span): boolean =>
      arrived.some((span) => span.start <= start && start < span.end)
    const indirect: Link[] = []
    for (const link of references.links) {
      const journey = { from: hasArrived(link) ? origin : to, to }
      const isDirect = await follow(link, journey, document.source, changes)
      if (!isDirect && !hasArrived(link)) indirect.push(link)
    }
    for (const name of arrived.length > 0 ? fileNamesIn(document).filter(hasArrived) : []) {
      changes.others.push(...followFileName(name, { from: origin, to }, move))
    }

    // These reach a heading through a page that includes it, or by a name that cannot be resolved.
    const isIndirect = ({ start }: Span): boolean =>
      indirect.some((link) => link.start <= start && start <= link.end)
    for (const end of indirect.length > 0 ? ends : []) {
      const { splices, dead } = await followLinks(
        document,
        end,
        leadsTo(pathOf(end.before), resolver),
      )
      changes.others.push(...splices.filter(isIndirect))
      changes.stuck.push(...dead.filter(isIndirect).map(cannotFollow))
    }
    return changes
  }
}

function pathOf({ settings }: Document): string {
  return resolve(settings.path!)
}

async function pageOf(document: Document): Promise<Page> {
  const references = await referencesOrNone(document)
  return { ...referrerOf(document, references), path: pathOf(document) }
}
