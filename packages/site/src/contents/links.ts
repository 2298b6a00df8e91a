// The link from a list across files to each of its pages, in the form that the list's site follows.
import { basename, dirname, posix } from 'node:path'
import { toHref } from '@tocsmith/core/adapter'
import { chaptersOf } from '@tocsmith/profiles'
import { wayFrom } from '../paths.js'
import { folderOf } from '../sites/address.js'
import { listsPages } from '../sites/routing-text.js'
import type { Sites } from '../sites/sites.js'

export interface PageLinks {
  /** The list is in mdBook's SUMMARY.md, which names files and is not rendered as a page. */
  isSummary: boolean
  /** The destination for the page at `path`. Nothing if the list should leave it out. */
  to(path: string): Promise<string | undefined>
}

/** `own` is the absolute path of the file that has the list, and `rest` its other text. */
export async function linksFrom(sites: Sites, own: string, rest: string): Promise<PageLinks> {
  const site = await sites.siteOf(own)
  const nameOf = (path: string): string => wayFrom(dirname(own), path)
  // mdBook's defaults need no book.toml, so the name alone must do in a folder called src.
  const isBook = site.name === 'mdbook' || basename(dirname(own)) === 'src'
  if (isBook && listsPages(own)) {
    // mdBook refuses a file that is named twice, as a preface above the list would be.
    const named = new Set(chaptersOf(rest, own))
    const to = async (path: string): Promise<string | undefined> =>
      named.has(path) || !path.endsWith('.md') ? undefined : asChapter(nameOf(path))
    return { isSummary: true, to }
  }

  async function leadsTo(link: string, path: string): Promise<boolean> {
    const url = encode(link)
    const from = { path: own, isHtml: false }
    const location = await site.locate({ url, written: url, path: link }, from)
    return location.outcome === 'found' && location.path === path
  }

  async function to(path: string): Promise<string | undefined> {
    const file = nameOf(path)
    if ((await sites.siteOf(path)) !== site) return encode(file)
    if (await site.isPartial?.(path)) return undefined
    if (await leadsTo(file, path)) return encode(file)
    // Some generators leave a link to a source file as it is, so it has to name the page's address.
    const [here = '/', there = '/'] = [await site.addressOf(own), await site.addressOf(path)]
    const steps = posix.relative(folderOf(here), there) || '.'
    const address = there.endsWith('/') ? `${steps}/` : steps
    return encode((await leadsTo(address, path)) ? address : file)
  }

  return { isSummary: false, to }
}

/** A colon would make a scheme of the first name, and braces a template tag. */
function encode(path: string): string {
  return toHref(path)
    .slice(1)
    .replace(/[#?:{}]/g, encodeURIComponent)
}

/** mdBook decodes `%20` and nothing else. */
function asChapter(path: string): string {
  const written = path.replaceAll(' ', '%20').replace(/[\\<>]|&(?=#?\w+;)/g, '\\$&')
  return /[()]/.test(path) ? `<${written}>` : written
}
