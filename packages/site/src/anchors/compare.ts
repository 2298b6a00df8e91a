// The anchors of an old site that no longer lead to their sections.
import { fatesOf, type Fate } from '@tocsmith/core/internal'
import { countIn } from '../maps.js'
import type { RedirectFile } from '../redirects/file.js'
import { toPlace } from '../redirects/place.js'
import { Arrivals, type Arrival } from './compare-arrival.js'
import { changedPages } from './compare-changes.js'
import type { Edition } from './compare-edition.js'
import type { ComparedPage } from './compare-page.js'

/** A heading of today's site. Its path is absolute. */
export interface HeadingPlace {
  path: string
  id: string
  title: string
  line: number
  column: number
}

export interface BrokenAnchor {
  /** A `lost` one is gone, and a `moved` one names another section. */
  kind: 'lost' | 'moved'
  /** The absolute path of the old page, which may no longer exist. */
  path: string
  address: string
  id: string
  title: string
  /** Nothing is at the address any more. */
  isPageGone: boolean
  /** Where the section probably is today. */
  proposal?: HeadingPlace
  /** The heading that has the ID of a `moved` one. */
  usurper?: HeadingPlace
}

export interface Comparison {
  broken: BrokenAnchor[]
  /** How many anchors the files cannot settle, by cause. */
  unchecked: Map<string, number>
}

export async function compareSites(
  old: Edition,
  today: Edition,
  onError: (error: unknown, path: string) => void,
): Promise<Comparison> {
  const { olds, news } = await changedPages(old, today, onError)
  const finder = new Arrivals(old, today)
  const arrivals = new Map<ComparedPage, Arrival>()
  const successors = new Map<ComparedPage, ComparedPage | undefined>()
  const candidates = new Set(news)
  for (const page of olds) {
    const arrival = await finder.of(page.path)
    if (!arrival) continue
    const path = arrival.successor
    const successor = path ? await today.pageOf(path).catch(() => undefined) : undefined
    arrivals.set(page, arrival)
    successors.set(page, successor)
    if (successor) candidates.add(successor)
  }

  const { broken, unchecked }: Comparison = { broken: [], unchecked: new Map() }
  for (const fate of fatesOf(successors, [...candidates])) {
    const { page, passage, match } = fate
    const arrival = arrivals.get(page)!
    const { address } = arrival
    // Most headings are still where they were, and need no link to be followed.
    const isInPlace = match?.page === successors.get(page) && match?.passage.id === passage.id
    for (const id of isInPlace ? passage.aliases : [passage.id, ...passage.aliases]) {
      if (isRecorded(id, fate, arrival, await today.sites.redirectsOf(arrival.page))) continue
      const usurper = id === passage.id ? placeOf(fate.usurper) : undefined
      const resolution = await arrival.follow(id)
      if (!usurper && resolution?.verdict === 'live') continue
      if (resolution?.verdict === 'unchecked' && !(await isSurelyLost(fate, arrival, old, today))) {
        countIn(unchecked, resolution.cause)
        continue
      }
      broken.push({
        ...{ kind: usurper ? 'moved' : 'lost', path: page.path, address, id, title: passage.title },
        ...{ isPageGone: !resolution, proposal: placeOf(match), usurper },
      })
    }
  }
  return { broken, unchecked }
}

/** A page's entry carries the fragment along, which fails a section that has another ID there. */
function isRecorded(
  id: string,
  { match }: Fate<ComparedPage>,
  { address, successor }: Arrival,
  redirects: RedirectFile,
): boolean {
  if (redirects.has(`${address}#${id}`)) return true
  const hop = successor ? undefined : redirects.hopFrom(toPlace(address))
  if (!hop) return false
  if (!hop.to || hop.to.id || !match) return true
  return [match.passage.id, ...match.passage.aliases].includes(id)
}

/**
 * A component or an include may supply an ID that the text lacks. It has not taken over a section
 * that is found elsewhere, nor if the old page had it beside the heading.
 */
async function isSurelyLost(
  { page, match }: Fate<ComparedPage>,
  { successor }: Arrival,
  old: Edition,
  today: Edition,
): Promise<boolean> {
  const unseen = successor && (await today.unseenIn(successor).catch(() => undefined))
  if (!unseen) return false
  if (match) return true
  const before = await old.unseenIn(page.path)
  return unseen.every((name) => before.includes(name))
}

function placeOf(place: Fate<ComparedPage>['match']): HeadingPlace | undefined {
  if (!place) return undefined
  const { id, title, line, column } = place.passage
  return { path: place.page.path, id, title, line, column }
}
