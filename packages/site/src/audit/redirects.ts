// The entries of tocsmith.redirects.json that lead nowhere, and the links that take a detour.
import { extname, join } from 'node:path'
import { fragmentSplice, hasPlaceholder, quotableHref, splitUrl } from '@tocsmith/formats/internal'
import type { Link, Lines, Splice } from '@tocsmith/text'
import { follow, type Arrival } from '../links/recorded.js'
import type { Landing, Resolver } from '../links/resolver.js'
import { pathSplice, respell } from '../links/respell.js'
import type { RedirectFile } from '../redirects/file.js'
import { isSourceAddress, keyOfPlace, toPlace } from '../redirects/place.js'
import type { Entry } from '../redirects/read.js'
import type { Page, Site } from '../sites/site.js'
import type { Sites } from '../sites/sites.js'
import { faultOf } from './faults.js'
import type { LinkOptions, LinkVerdicts } from './links.js'
import type { SourceFinding } from './rules.js'

/** The entries whose target is dead. One file may serve several `sites`, and one of them will do. */
export async function auditRedirects(
  redirects: RedirectFile,
  sites: readonly Site[],
  { resolver, isOn, isIgnored }: LinkOptions,
): Promise<SourceFinding[]> {
  const findings: SourceFinding[] = []
  for (const entry of redirects.entries) {
    if (entry.to === null || isIgnored?.(entry.to)) continue
    const ends = await Promise.all(sites.map((site) => endOf(entry, redirects, site, resolver)))
    if (ends.some((end) => end?.resolution.verdict === 'live')) continue
    const faults = ends.map((end) => end && faultOf(end.resolution, { isHtml: false }, isOn))
    const fault = faults.find(Boolean)
    if (!fault || !isOn(fault.rule)) continue
    const { rule, suggestion } = fault
    const message = `the redirect from ${JSON.stringify(entry.from)} leads nowhere: ${fault.message}`
    findings.push({ rule, message, suggestion, url: entry.to, ...entry.at! })
  }
  return findings
}

/** Where `entry` ends on `site`. Nothing if that is for a later entry or another site to answer. */
async function endOf(
  entry: Entry,
  redirects: RedirectFile,
  site: Site,
  resolver: Resolver,
): Promise<Arrival['end']> {
  const { way, end } = await follow(toPlace(entry.from), true, redirects, site, resolver.lander())
  if (!end || end.resolution.verdict === 'live') return end
  const last = way.at(-1)!
  if (last !== entry && keyOfPlace(toPlace(last.to!)) === keyOfPlace(end.place)) return undefined
  const isForeign = isSourceAddress(end.place.page) !== (site.home !== undefined)
  return isForeign && end.resolution.verdict === 'missing' ? undefined : end
}

/** The links of `page` that can be pointed at the end of their redirects, each with that repair. */
export async function placeDetours(
  detours: LinkVerdicts['detours'],
  { page, source, lines }: { page: Page; source: string; lines: Lines },
  sites: Sites,
): Promise<SourceFinding[]> {
  const placed: SourceFinding[] = []
  for (const link of detours) {
    const repair = await shortcutOf(link, source, page, sites)
    const message = 'a redirect answers this link'
    if (repair) placed.push({ rule: 'dead-link', message, ...lines.locate(link.start), repair })
  }
  return placed
}

async function shortcutOf(
  link: Link & { landing: Landing },
  source: string,
  page: Page,
  sites: Sites,
): Promise<Splice[] | undefined> {
  const { file, redirected, destination } = link.landing
  const target = file ? file.path : page.path
  if (target === undefined) return undefined
  const former = redirected!.path ?? (await likelyFile(redirected!.page, target, sites))
  const url = await respell(link, { sites, page, target: former }, { sites, page, target })
  if (url === undefined) return undefined

  const splices = url === link.url ? [] : [pathSplice(source, link, url)]
  const { id } = redirected!
  if (id === destination.decoded) return splices.length > 0 ? splices : undefined
  if (link.url.includes('#')) {
    const splice = fragmentSplice(source, link, id)
    const isBare = !id && !!splitUrl(url).written && source[splice.start - 1] === '#'
    return [...splices, isBare ? { ...splice, start: splice.start - 1 } : splice]
  }
  // Only its template tag knows where such a link takes a fragment.
  if (hasPlaceholder(link.url)) return undefined
  return [...splices, { start: link.end, end: link.end, text: quotableHref(id) }]
}

/** The file that was likely behind `address`, which shows how a link to it was styled. */
async function likelyFile(address: string, sibling: string, sites: Sites): Promise<string> {
  const { root = '/' } = await sites.siteOf(sibling)
  return join(root, address.replace(/\/$/, '/index').replace(/\.html$/, '') + extname(sibling))
}
