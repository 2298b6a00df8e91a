// Where the address of an old page leads today.
import { basename, extname } from 'node:path'
import { hasLinks, splitUrl } from '@tocsmith/formats/internal'
import { rememberedTargets } from '../links/remembered-targets.js'
import { Resolver, type Resolution, type TargetsOf } from '../links/resolver.js'
import { MAX_REDIRECTS } from '../sites/redirects.js'
import type { Location, Site } from '../sites/site.js'
import type { Edition } from './compare-edition.js'

export interface Arrival {
  /** The old address. */
  address: string
  /** The old page that has it: the file itself, or the one that includes it. */
  page: string
  /** The file at which the sections are to be found today, if any is. */
  successor?: string
  /** What becomes of a link to the fragment `id` at that address. */
  follow(id: string): Promise<Resolution | undefined>
}

export class Arrivals {
  readonly #old: Edition
  readonly #today: Edition
  readonly #targetsOf: TargetsOf
  readonly #resolver: Resolver

  constructor(old: Edition, today: Edition) {
    this.#old = old
    this.#today = today
    this.#targetsOf = rememberedTargets(today.sites, today.settings)
    this.#resolver = new Resolver(today.sites, this.#targetsOf)
  }

  /** Nothing for a file that was not published. */
  async of(path: string): Promise<Arrival | undefined> {
    const site = await this.#old.sites.siteOf(path)
    const page = (await site.isPartial?.(path)) ? await this.#includerOf(path) : path
    if (page === undefined) return undefined
    const known = await site.addressOf(page)
    const location = await this.#locate(page, site, known)
    const file = page === path ? await this.#pageAfterRedirects(location) : this.#ifThere(path)
    return {
      address: known ?? `/${basename(page)}`,
      page,
      successor: file && hasLinks(file) ? file : undefined,
      follow: async (id) => {
        if (location?.outcome === 'found') return this.#resolver.landIn(location, id)
        return location?.outcome === 'unknown' ? { verdict: 'unchecked', ...location } : undefined
      },
    }
  }

  /** In a repository, and in HTML that has no root, the path of a file is its address. */
  async #locate(path: string, old: Site, address?: string): Promise<Location | undefined> {
    const site = old.pageAt && address !== undefined ? await this.#heirOf(old, path) : undefined
    if (site?.pageAt) return site.pageAt(address!)
    return this.#ifThere(path) ? { outcome: 'found', path } : undefined
  }

  /** Today's site for the page at `path`, though the content folder may have moved. */
  async #heirOf(old: Site, path: string): Promise<Site> {
    const { sites, paths } = this.#today
    const own = await sites.siteOf(path)
    if (own.pageAt) return own
    for (const each of paths) {
      const site = await sites.siteOf(each)
      if (site.name === old.name && !this.#old.paths.has(each)) return site
    }
    return own
  }

  #ifThere(path: string): string | undefined {
    return this.#today.sites.files.kindOf(path) === 'file' ? path : undefined
  }

  async #pageAfterRedirects(location?: Location): Promise<string | undefined> {
    let path = location?.outcome === 'found' ? location.path : undefined
    for (let hops = 0; path && hasLinks(path) && hops < MAX_REDIRECTS; hops++) {
      const redirect = (await this.#targetsOf(path))?.redirect
      if (redirect === undefined) break
      path = await this.#resolver.pageAt(splitUrl(redirect).written, { path, isHtml: true })
    }
    return path
  }

  /** The first old page that includes the file at `partial`. Only those that name it are parsed. */
  async #includerOf(partial: string): Promise<string | undefined> {
    const name = basename(partial, extname(partial))
    for (const path of this.#old.paths) {
      const text = await this.#old.textOf(path).catch(() => '')
      if (!text.includes(name) || (await this.#old.addressOf(path)) === undefined) continue
      if ((await this.#old.includedIn(path, text)).includes(partial)) return path
    }
    return undefined
  }
}
