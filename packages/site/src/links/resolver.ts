// The one answer to "where does this link lead?", for the audit, edits and the language server.
import { resolve } from 'node:path'
import {
  hasLinks,
  hasPlaceholder,
  isAbsolute,
  matchFragment,
  splitUrl,
  type Destination,
  type Match,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import type { Link } from '@tocsmith/text'
import { once } from '../maps.js'
import { MAX_REDIRECTS } from '../sites/redirects.js'
import {
  causes,
  unknown,
  type Found,
  type Location,
  type Missing,
  type Page,
  type Site,
} from '../sites/site.js'
import { Sites } from '../sites/sites.js'
import { judgeAbsent } from './absent-fragment.js'
import type { Lander, Miss } from './recorded.js'

export type Resolution =
  | { verdict: 'unchecked'; cause: string }
  | { verdict: 'missing'; destination: Destination; missing: Missing }
  | Landing

/** A link that reaches its file. Its fragment, if it has one, decides the verdict. */
export interface Landing {
  verdict: 'live' | 'dead'
  destination: Destination
  /** Absent for the linking page itself. */
  file?: Found
  targets?: Targets
  match?: Match
  /** The included file that has the ID, if the page itself lacks it. */
  included?: string
  /**
   * A recorded redirect has brought the link here from the address `page`, whose file is or was at
   * `path`. `id` is the fragment that it has now, if any.
   */
  redirected?: { page: string; path?: string; id: string }
}

/** What links can land on in a page; nothing if the page cannot be read. */
export type TargetsOf = (path: string) => Promise<Targets | undefined>

export type ResolveLink = (
  link: Pick<Link, 'url' | 'kind' | 'raw'>,
) => Resolution | Promise<Resolution>

/** What tocsmith.redirects.json makes of a link that has missed; nothing if it stays dead. */
type Redirect = (miss: Miss, link: Destination) => Promise<Resolution | undefined>

/** A text that has no place among other files can only link to itself. */
const nowhere: Site = {
  name: 'none',
  locate: ({ written }, { path }) =>
    written
      ? unknown(isAbsolute(written) ? causes.host : causes.noRoot)
      : { outcome: 'found', path },
  addressOf: async () => undefined,
}

const unchecked = (cause: string): Resolution => ({ verdict: 'unchecked', cause })

const isFileName = ({ noun, address }: Missing): boolean => noun === 'file' && address === undefined

const elsewhere = unchecked(causes.host)

export class Resolver {
  readonly sites: Sites
  readonly targetsOf: TargetsOf

  constructor(sites: Sites, targetsOf: TargetsOf) {
    this.sites = sites
    this.targetsOf = targetsOf
  }

  /** Resolves the links of one page. Its `own` targets stand in for those of its saved file. */
  async linksOf(from: Referrer, own?: Targets): Promise<ResolveLink> {
    const page: Page = { ...from, path: from.path === undefined ? '' : resolve(from.path) }
    const site = page.path ? await this.sites.siteOf(page.path) : nowhere
    const targetsOf: TargetsOf = async (path) =>
      own && path === page.path ? own : this.targetsOf(path)
    const isPartial = !!(await site.isPartial?.(page.path))
    const locations = new Map<string, Location | Promise<Location>>()

    /** By path as written: the pages that plain links have reached. */
    const reached = new Map<string, Pick<Landing, 'file' | 'targets'>>()

    const recorded: Redirect = async (miss, link) => {
      const near =
        'path' in miss ? miss.path : isFileName(miss.missing) ? miss.missing.target : page.path
      const redirects = near && (await this.sites.savedRedirectsOf(near))
      if (!redirects) return undefined
      const { redirected } = await import('./recorded.js')
      return redirected(miss, link, redirects, this.lander(page, targetsOf))
    }

    const resolveAnew = async ({
      url: written,
      kind,
      raw,
    }: Parameters<ResolveLink>[0]): Promise<Resolution> => {
      if (kind === 'wiki') return unchecked(causes.wiki)
      const { url, via } = site.expand?.(written) ?? { url: written }
      if (hasPlaceholder(url)) return unchecked(causes.template)
      const destination = splitUrl(url)
      const key =
        kind || raw || via ? `${kind} ${raw} ${via} ${destination.written}` : destination.written
      const location = await once(locations, key, () =>
        site.locate({ ...destination, url, kind, raw, via }, page),
      )
      if (location.outcome === 'unknown') return unchecked(location.cause)

      // A stub is a page, and cannot stand in for a picture or a script.
      const redirect = kind === 'asset' ? undefined : recorded
      const resolution: Resolution =
        location.outcome === 'missing'
          ? ((await redirect?.({ missing: location, site }, destination)) ?? {
              verdict: 'missing',
              destination,
              missing: location,
            })
          : await this.#land(
              location,
              kind === 'asset' ? splitUrl(destination.written) : destination,
              page,
              targetsOf,
              redirect,
            )
      const isDirect = resolution.verdict === 'live' && !resolution.redirected
      if (isDirect && resolution.targets && key === destination.written) {
        reached.set(key, { file: resolution.file, targets: resolution.targets })
      }
      const isFault = resolution.verdict === 'dead' || resolution.verdict === 'missing'
      // What such a link means depends on the page that includes it.
      return isFault && isPartial && !via && !url.startsWith('/')
        ? unchecked(causes.partial)
        : resolution
    }

    // Most links lead to another host or to a page that is known by now, and need no waiting.
    return (link) => {
      const { url, kind, raw } = link
      if (kind !== 'wiki' && !this.sites.hasAddress && /^https?:/.test(url)) return elsewhere
      const destination = splitUrl(url)
      const known = kind || raw ? undefined : reached.get(destination.written)
      const match = known && destination.fragment && matchFragment(destination, known.targets!)
      return match
        ? { verdict: 'live', destination, match, file: known.file, targets: known.targets }
        : resolveAnew(link)
    }
  }

  /** For following the recorded redirects, on behalf of the page `from` or of none. */
  lander(from: Page = { path: '', isHtml: false }, targetsOf = this.targetsOf): Lander {
    const land: Lander['land'] = (file, link) => this.#land(file, link, from, targetsOf)
    return { sites: this.sites, targetsOf, land }
  }

  /** The page that a link's `path`, as written, leads to from the page `from`. */
  async pageAt(written: string, from: Referrer): Promise<string | undefined> {
    if (from.path === undefined) return undefined
    const page = { ...from, path: resolve(from.path) }
    const site = await this.sites.siteOf(page.path)
    const location = await site.locate({ ...splitUrl(written), url: written }, page)
    return location.outcome === 'found' ? location.path : undefined
  }

  /** What becomes of a link from outside the site to the fragment `id` of `file`. */
  landIn(file: Found, id: string): Promise<Resolution> {
    return this.lander().land(file, { written: '', path: '', fragment: id, decoded: id })
  }

  /** Follow the pages that only redirect, and look for the fragment in the last. */
  async #land(
    first: Found,
    link: Destination,
    from: Page,
    targetsOf: TargetsOf,
    redirect?: Redirect,
  ): Promise<Resolution> {
    let file = first
    if (!link.fragment) return { verdict: 'live', destination: link, file }
    for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
      // The host or the page that redirects has put its own fragment in place of the link's.
      if (file.fragment) return { verdict: 'live', destination: link, file }
      const { path } = file
      if (path === undefined || (path !== from.path && !hasLinks(path)))
        return unchecked(causes.viewer)
      const targets = await targetsOf(path)
      if (!targets) return unchecked(causes.unreadable)
      const landing = { destination: link, targets, file: path === from.path ? undefined : file }
      const match = matchFragment(link, targets)
      if (match) return { verdict: 'live', match, ...landing }
      if (targets.redirect === undefined) {
        const site = path ? await this.sites.siteOf(path) : nowhere
        const absent = await judgeAbsent(link, { site, path, targets }, targetsOf)
        if (absent.verdict === 'unchecked') return absent
        const moved = absent.verdict === 'dead' && (await redirect?.({ path, isStub: false }, link))
        return moved || { ...absent, ...landing }
      }
      // A stub's script maps the fragment before its refresh can act.
      const moved = await redirect?.({ path, isStub: true }, link)
      if (moved) return moved

      const next = splitUrl(targets.redirect)
      const site = await this.sites.siteOf(path)
      const location = await site.locate({ ...next, url: targets.redirect }, { path, isHtml: true })
      if (location.outcome === 'unknown') return unchecked(location.cause)
      if (location.outcome === 'missing')
        return { verdict: 'missing', destination: link, missing: location }
      file = { ...location, fragment: location.fragment ?? (next.fragment || undefined) }
    }
    return { verdict: 'dead', destination: link, file }
  }
}
