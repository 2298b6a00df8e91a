// Markdown under a generator. The profile names files and addresses, and this looks them up.
import { dirname, join, resolve } from 'node:path'
import { candidatesOf, isAbsolute, splitUrl } from '@tocsmith/formats/internal'
import { addressIn, nameIn, type SiteRules, type SourceLink } from '@tocsmith/profiles'
import type { DialectName } from '@tocsmith/text'
import { keyOf } from '../address-key.js'
import { Files } from '../files.js'
import { once } from '../maps.js'
import { encodePath, forgottenBase, pathOnHost, toPublicAddress, urlOf } from './address.js'
import { mayAddAnchors } from './components.js'
import { firstFile, missingFile } from './look-up.js'
import { MAX_REDIRECTS, readRedirects, type Redirects } from './redirects.js'
import { readRoutes, type Routes } from './routes.js'
import {
  causes,
  unknown,
  type Found,
  type Location,
  type Page,
  type Site,
  type SiteLink,
  type Unknown,
} from './site.js'

/** `url` is the public address, if the user has given it. Only then are absolute links internal. */
export function generatedSite(
  files: Files,
  name: DialectName,
  rules: SiteRules,
  url?: string,
): Site {
  const root = rules.content[0]!
  const served = toPublicAddress(url ?? rules.url)
  let routes: Promise<Routes> | undefined
  let redirects: Promise<Redirects> | undefined
  let layoutIds: Promise<Set<string>> | undefined
  const addresses = new Map<string, Promise<string[]>>()

  /** A profile reads a page to learn its addresses, and each link of the page needs them. */
  function addressesOf(path: string): Promise<string[]> {
    return once(addresses, path, async () => rules.addressesOf(path))
  }

  async function locate(link: SiteLink, from: Page): Promise<Location> {
    const source = { ...link, from: from.path }
    if (!link.written && !link.via) return { outcome: 'found', path: from.path }
    if (isAbsolute(link.written))
      return url ? byAddress(link.written, source) : unknown(causes.host)
    const lookUp = await rules.lookUp?.(source)
    if (!lookUp) return byAddress(link.written, source)
    if ('unchecked' in lookUp) return unknown(lookUp.unchecked)
    if ('path' in lookUp) return byAddress(encodePath(lookUp.path), source)

    const path = lookUp.files.find((each) => files.kindOf(each, startOf(each)) === 'file')
    if (path) return { outcome: 'found', path, name: nameIn(root, path) ?? link.path }
    const [wanted] = lookUp.files
    if (lookUp.orAddress) {
      const location = await byAddress(link.written, source)
      if (location.outcome !== 'missing' || !wanted || link.path.startsWith('/')) return location
    }
    const file = wanted ?? join(dirname(from.path), link.path)
    return missingFile(files, link.path, file, startOf(file), true)
  }

  /** Where a browser goes for the `href` that the generator has made of `link`. */
  async function byAddress(href: string, link: SiteLink & SourceLink): Promise<Location> {
    const [own = `/${nameIn(root, link.from) ?? ''}`] = await addressesOf(link.from)
    const getsBase = /^\/(?!\/)/.test(href) && rules.addsBase(link)
    const written = getsBase ? served.base + href.slice(1) : href
    const path = pathOnHost(written, urlOf(served, own), served)
    if (path === undefined) return unknown(causes.host)
    const address = addressIn(served.base, path)
    if (address !== undefined) return atAddress(address, link)

    // Beside a site under a base path, the host may serve anything. A forgotten base is a fault.
    const isForgotten = path !== '/' && link.path === path && (await pageAt(path))
    return isForgotten ? forgottenBase(link, path, served) : unknown(causes.outside)
  }

  /** Letter case counts from the content folder down. */
  function startOf(path: string): string {
    return rules.content.find((folder) => nameIn(folder, path)) ?? dirname(path)
  }

  async function pageAt(address: string): Promise<Found | Unknown | undefined> {
    const known = await (routes ??= readRoutes(files, rules))
    const tried = [address, ...(rules.fallbacksOf?.(address) ?? [])]
    const path = tried.map(known.pageAt).find(Boolean)
    if (path) return { outcome: 'found', path, name: nameIn(root, path) ?? address }
    const served = candidatesOf(address, true).filter(
      (each) => each === address || !/\.mdx?$/.test(each),
    )
    const file = firstFile(files, rules.statics, served)
    // Where pages lie among the static files, their sources are not served.
    return file?.outcome === 'found' && known.sources.has(file.path!) ? undefined : file
  }

  async function atAddress(first: string, link: SiteLink): Promise<Location> {
    let address = first
    let fragment: string | undefined
    for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
      const found = await pageAt(address)
      if (found) return { ...found, fragment } as Location
      const to = await redirectOf(address)
      if (to === undefined) break
      if (isAbsolute(to)) return unknown(causes.host)
      const unbased = { ...served, base: '/' }
      address = pathOnHost(to, urlOf(unbased, address), unbased) ?? address
      fragment = splitUrl(to).fragment || fragment
    }
    if (await rules.isMade?.(address)) return unknown(causes.code)
    for (const folder of rules.statics) {
      if (await files.workspace.isIgnored?.(join(folder, address))) return unknown(causes.built)
    }
    const noun = link.kind === 'asset' ? 'file' : 'page'
    const repair = await repairOf(address, link.path)
    const target = keyOf(address) || '/'
    return { outcome: 'missing', target, address, noun, isPage: true, repair }
  }

  async function redirectOf(address: string): Promise<string | undefined> {
    const own = [...(rules.redirects ?? [])].find(([from]) => keyOf(from) === keyOf(address))
    if (own) return own[1]
    redirects ??= Promise.all(
      rules.statics.map((folder) => files.read(join(folder, '_redirects'))),
    ).then((texts) => readRedirects(texts.join('\n')))
    const redirect = (await redirects)(address)
    return redirect?.isGone ? undefined : redirect?.to
  }

  async function repairOf(address: string, path: string): Promise<string | undefined> {
    const right = (await routes!).inOtherCase(address)
    return right && path.startsWith(keyOf(address)) ? right + path.slice(right.length) : undefined
  }

  function pathsOf(path: string, from: string): string[] {
    return rules.includedFiles?.({ path, by: 'import' }, from) ?? []
  }

  async function excuse(
    id: string,
    path: string,
    own: ReadonlySet<string>,
  ): Promise<'live' | { cause: string } | undefined> {
    if (rules.anchors?.test(id)) return 'live'
    const cause = rules.unknownIds ?? (await rules.doubtOf?.(id, path, own))
    if (cause) return { cause }
    const ids = await (layoutIds ??= idsUnder(files, rules.layouts ?? []))
    return ids.has(id) ? { cause: 'an anchor that a layout may add' } : undefined
  }

  return {
    ...{ name, root, dialect: name, slug: rules.slug, locate, excuse },
    ...{ base: served.base, statics: rules.statics },
    addresses: async () => (await (routes ??= readRoutes(files, rules))).addresses,
    expand: rules.expand,
    refuses: rules.refuses,
    pageAt: (path) => atAddress(path, { url: path, written: path, path }),
    addressOf: async (path) => (await addressesOf(resolve(path)))[0],
    addsNoAnchors: async (module, from) => !(await mayAddAnchors(files, pathsOf, module, from)),
    isPartial: async (path) => (await addressesOf(path)).length === 0,
    includedFile: (include, from) =>
      rules.includedFiles?.(include, from).find((path) => files.kindOf(path) === 'file'),
  }
}

/** Every `id="…"` that the templates and components in `folders` spell out. */
async function idsUnder(files: Files, folders: readonly string[]): Promise<Set<string>> {
  const ids = new Set<string>()
  for (const path of folders.flatMap((folder) => files.under(folder))) {
    if (!/\.(html?|hbs|liquid|jinja2?|vue|astro|svelte|[jt]sx?)$/.test(path)) continue
    for (const [, id] of (await files.read(path))?.matchAll(/\sid=["']([^\s"'{}]+)["']/g) ?? [])
      ids.add(id!)
  }
  return ids
}
