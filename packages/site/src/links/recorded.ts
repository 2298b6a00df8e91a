// Where the redirects of tocsmith.redirects.json take a link that misses.
import { resolve } from 'node:path'
import { candidatesOf, percentDecode, type Destination } from '@tocsmith/formats/internal'
import { keyOf } from '../address-key.js'
import type { Files } from '../files.js'
import type { RedirectFile } from '../redirects/file.js'
import { isSourceAddress, type Place } from '../redirects/place.js'
import type { Entry } from '../redirects/read.js'
import { firstFile } from '../sites/look-up.js'
import {
  causes,
  unknown,
  type Found,
  type Location,
  type Missing,
  type Site,
} from '../sites/site.js'
import type { Sites } from '../sites/sites.js'
import type { Resolution, TargetsOf } from './resolver.js'

/** The resolver, short of the recorded redirects. */
export interface Lander {
  sites: Sites
  targetsOf: TargetsOf
  land(file: Found, link: Destination): Promise<Resolution>
}

/** The end of a chain of redirects. */
export interface Arrival {
  /** The entries on the way, in order. */
  way: Entry[]
  /** Absent for what is gone on purpose. */
  end?: { place: Place; resolution: Resolution }
}

/** What a link has missed: a page, or the fragment of the page at `path`. */
export type Miss = { missing: Missing; site: Site } | { path: string; isStub: boolean }

/** The link's resolution at the end of its redirects, unless it has none or is dead there too. */
export async function redirected(
  miss: Miss,
  link: Destination,
  redirects: RedirectFile,
  lander: Lander,
): Promise<Resolution | undefined> {
  const isPageGone = 'missing' in miss || miss.isStub
  for await (const { site, page, path } of startsOf(miss, lander.sites)) {
    const start = { page, id: link.fragment }
    const { way, end } = await follow(start, isPageGone, redirects, site, lander)
    if (way.length === 0) continue
    if (end?.resolution.verdict === 'unchecked') return end.resolution
    if (end?.resolution.verdict !== 'live') return undefined
    const { file, match } = end.resolution
    const id = file?.fragment ?? match?.id ?? percentDecode(end.place.id)
    return { ...end.resolution, destination: link, redirected: { page, path, id } }
  }
  return undefined
}

/** The addresses under which a miss may be recorded, each with the file that it stands for. */
async function* startsOf(
  miss: Miss,
  sites: Sites,
): AsyncGenerator<{ site: Site; page: string; path?: string }> {
  if ('missing' in miss && miss.missing.address !== undefined)
    return yield { site: miss.site, page: miss.missing.address }
  if ('missing' in miss && miss.missing.noun !== 'file') return
  const paths = 'missing' in miss ? candidatesOf(miss.missing.target, false) : [miss.path]
  for (const path of paths.map((each) => resolve(each))) {
    const site = await sites.siteOf(path)
    const page = await site.addressOf(path)
    if (page === undefined) continue
    yield { site, page, path }
    // A generator that has no profile most likely serves `/a.md` at `/a`.
    if (isSourceAddress(page))
      yield { site, page: page.replace(/(?:\/(?:index|readme))?\.\w+$/i, ''), path }
  }
}

/** Go from `start` until a place is there, or no entry leads on. */
export async function follow(
  start: Place,
  isStartGone: boolean,
  redirects: RedirectFile,
  site: Site,
  lander: Lander,
): Promise<Arrival> {
  const arrival: Arrival = { way: [] }
  let hop = redirects.hopFrom(start, isStartGone)
  // The file has no circles, so this ends.
  while (hop) {
    arrival.way.push(hop.entry)
    const place = hop.to
    if (!place) return { way: arrival.way }
    const location = await locate(site, place.page, lander.sites)
    const resolution = await resolutionAt(location, place, lander)
    arrival.end = { place, resolution }

    const path = location.outcome === 'found' && location.path
    const isStub = !!path && (await lander.targetsOf(path))?.redirect !== undefined
    const isAbsent = resolution.verdict === 'missing' || resolution.verdict === 'dead'
    if (!isStub && !isAbsent) break
    hop = redirects.hopFrom(place, isStub || resolution.verdict === 'missing')
  }
  return arrival
}

/** An address means the same page in each of its spellings. */
async function locate(site: Site, address: string, { files }: Sites): Promise<Location> {
  const at = async (spelling: string): Promise<Location> =>
    site.pageAt?.(spelling) ?? fileAt(spelling, site, files)
  const location = await at(address)
  if (location.outcome !== 'missing') return location
  const other = await at(keyOf(address) || '/')
  return other.outcome === 'found' ? other : location
}

function fileAt(address: string, { home }: Site, files: Files): Location {
  if (home === undefined) return unknown(causes.noRoot)
  const found = firstFile(files, [home], candidatesOf(address, false))
  if (found) return found
  const target = resolve(home, `./${address}`)
  if (files.kindOf(target, home) === 'folder') return { outcome: 'found' }
  return { outcome: 'missing', target, noun: 'file', isPage: true }
}

async function resolutionAt(location: Location, place: Place, lander: Lander): Promise<Resolution> {
  if (location.outcome === 'unknown') return { verdict: 'unchecked', cause: location.cause }
  const { page, id } = place
  const destination = { written: page, path: page, fragment: id, decoded: percentDecode(id) }
  return location.outcome === 'missing'
    ? { verdict: 'missing', destination, missing: location }
    : lander.land({ ...location, name: page }, destination)
}
