// A folder of HTML, as a browser and a static host see it.
import { basename, dirname, join, parse, resolve } from 'node:path'
import { candidatesOf, isAbsolute, isPagePath, splitUrl } from '@tocsmith/formats/internal'
import { addressIn, nameIn } from '@tocsmith/profiles'
import { isHtmlPath } from '@tocsmith/text'
import { Files } from '../files.js'
import { once } from '../maps.js'
import { wayFrom } from '../paths.js'
import { encodePath, forgottenBase, pathOnHost, toPublicAddress, urlOf } from './address.js'
import { basePathOf } from './base-path.js'
import { caseRepair, firstFile, missingFile } from './look-up.js'
import { MAX_REDIRECTS, readRedirects } from './redirects.js'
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

export interface BuiltFacts {
  /** What `/` means. Without it, only relative links can be followed. */
  root?: string
  /** The user has named the root as such, so nothing above it is served. */
  isExact?: boolean
  url?: string
  /** The HTML lies among a project's sources, where a bundler may supply what it links to. */
  isSource?: boolean
}

export async function builtSite(files: Files, facts: BuiltFacts): Promise<Site> {
  const { root } = facts
  const redirects = readRedirects(root && (await files.read(join(root, '_redirects'))))
  const notes: string[] = []
  let served = toPublicAddress(facts.url)
  /** The look for a base path, which the first link from the root that misses sets off. */
  let search: Promise<void> | undefined
  /** By the linking folder, and then by the link as written. Most links are the same on many pages. */
  const known = new Map<string, Map<string, Promise<Location>>>()

  function locate(link: SiteLink, from: Page): Location | Promise<Location> {
    if (!link.written && from.base === undefined) return { outcome: 'found', path: from.path }
    const place = from.base === undefined ? dirname(from.path) : `${from.path}\0${from.base}`
    const answers = once(known, place, () => new Map<string, Promise<Location>>())
    return once(answers, link.written, () => find(link, from))
  }

  async function find(link: SiteLink, from: Page): Promise<Location> {
    const isRooted = (url = ''): boolean => /^\s*[/\\]/.test(url) || isAbsolute(url.trim())
    if (!root && [link.written, from.base].some(isRooted)) {
      return unknown(
        isAbsolute(link.written) || isAbsolute(from.base ?? '') ? causes.host : causes.noRoot,
      )
    }
    const location = await findOnHost(link, from)
    if (location.outcome !== 'missing' || facts.url || ![link.written, from.base].some(isRooted)) {
      return location
    }
    await (search ??= lookForBase(from))
    return served.base === '/' ? location : findOnHost(link, from)
  }

  async function lookForBase(from: Page): Promise<void> {
    const base = await basePathOf(files, root!, from.path)
    if (!base) return
    served = { ...served, base }
    notes.push(
      `the site seems to be built for the base path ${base}; --site-url says so for certain`,
    )
  }

  async function findOnHost(link: SiteLink, from: Page): Promise<Location> {
    const top = root ?? parse(from.path).root
    let page = urlOf(served, `/${nameIn(top, from.path)}`)
    if (from.base !== undefined && URL.canParse(from.base, page))
      page = new URL(from.base, page).href
    let path = pathOnHost(link.written, page, served)
    let fragment: string | undefined

    for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
      if (path === undefined) return unknown(causes.host)
      const address = addressIn(served.base, path)
      if (address === undefined) return outsideBase(link, path, top)
      const redirect = redirects(address)
      const found = redirect?.isForced ? undefined : fileAt(address, top, from)
      if (found) return { ...found, name: nameFor(link, found), fragment } as Location
      if (!redirect || redirect.isGone) {
        const location = await missing(link, resolve(top, `.${address}`), from)
        return root && location.outcome === 'missing' ? { ...location, address } : location
      }
      fragment = splitUrl(redirect.to).fragment || fragment
      path = pathOnHost(
        redirect.to.replace(/^\/(?!\/)/, served.base),
        urlOf(served, address),
        served,
      )
    }
    return { outcome: 'missing', target: link.path, noun: 'page', isPage: true }
  }

  function fileAt(address: string, top: string, from: Page): Found | Unknown | undefined {
    // With no root to start from, the case of the folders above the page is not the link's doing.
    const start = root ?? dirname(from.path)
    const way = root ? address : posixRelative(start, top, address)
    return firstFile(
      files,
      [start],
      candidatesOf(way, true).filter((name) => !root || !/readme\.md$/i.test(name)),
    )
  }

  /** Beside a site under a base path, the host may serve anything. A forgotten base is a fault. */
  function outsideBase(link: SiteLink, path: string, top: string): Location {
    if (path === '/' || !firstFile(files, [top], candidatesOf(path, true)))
      return unknown(causes.outside)
    return forgottenBase(link, path, served)
  }

  function missing(link: SiteLink, file: string, from: Page): Location | Promise<Location> {
    const folder = dirname(from.path)
    const isPage = isHtmlPath(link.path)
    if (!root) {
      if (facts.isSource || isPagePath(link.path) !== isPage) return unknown(causes.built)
      return missingFile(files, link.path, file, folder, isPage)
    }
    // The folder may be only a part of the site.
    const beyond = facts.isExact
      ? undefined
      : firstFile(files, [folder], candidatesOf(link.path, true))
    if (beyond && link.path.startsWith('..')) return unknown(causes.outside)
    const repair = caseRepair(files, link.path, file, root) ?? builtPageOf(link.path, file)
    return { outcome: 'missing', target: file, noun: 'file', isPage: true, repair }
  }

  /** `guide.html` for a link that still names the page's source, `guide.md`. */
  function builtPageOf(link: string, file: string): string | undefined {
    const source = /\.mdx?$/
    if (!source.test(link)) return undefined
    const page = firstFile(files, [dirname(file)], [basename(file).replace(source, '.html')])
    return page?.outcome === 'found' ? link.replace(source, '.html') : undefined
  }

  async function addressOf(path: string): Promise<string | undefined> {
    const name = root && nameIn(root, resolve(path))
    return name === undefined ? undefined : `/${name}`.replace(/\/index\.html$/, '/')
  }

  function pageAt(address: string): Promise<Location> {
    const written = `.${encodePath(address)}`
    const from = { path: join(root!, 'index.html'), isHtml: true }
    return findOnHost({ url: written, written, path: `.${address}` }, from)
  }

  const name = root ? 'built' : 'html'
  return { name, root, notes, locate, addressOf, pageAt: root ? pageAt : undefined }
}

/** The way from `start` to `address` under `top`, with the address's final slash. */
function posixRelative(start: string, top: string, address: string): string {
  const way = wayFrom(start, resolve(top, `.${address}`)) || '.'
  return address.endsWith('/') ? `${way}/` : way
}

/** The link's own path with what the host adds to it, such as `guide/index.html` for `guide/`. */
function nameFor({ path }: SiteLink, found: Found | Unknown): string | undefined {
  if (found.outcome !== 'found') return undefined
  const last = (name: string): string => name.slice(name.lastIndexOf('/') + 1)
  return last(path) === last(found.name!) ? path : found.name
}
