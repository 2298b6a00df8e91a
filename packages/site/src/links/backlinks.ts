// Who links here?
import { basename, resolve } from 'node:path'
import { percentDecode, splitUrl } from '@tocsmith/formats/internal'
import { withoutEnding } from '@tocsmith/profiles'
import type { Page } from '../sites/site.js'
import { linksIn, type LinkFacts } from './link-facts.js'
import type { Resolver } from './resolver.js'
import { targetOf } from './respell.js'

/** A file, or with `id` a heading or an anchor in it. Without `path`, it is the linking text. */
export interface Spot {
  path?: string
  id?: string
  /** Of the links to a file, only those without a fragment count. */
  isBare?: boolean
}

/**
 * Finds the links to a spot, a page at a time. Resolving is slow beside a search of text, so only
 * the links that have the letters of the spot are resolved.
 */
export class Backlinks {
  readonly #resolver: Resolver
  /** For each page, the file that each of its links leads to. */
  readonly #files = new WeakMap<LinkFacts, (string | undefined)[]>()

  /** The resolver's files must not come or go while this is in use. */
  constructor(resolver: Resolver) {
    this.#resolver = resolver
  }

  /** The indexes of those links of `page` that lead to `spot`. */
  async find(page: LinkFacts, { path, id, isBare }: Spot): Promise<number[]> {
    if (id !== undefined) return mayName(page, id) ? this.#toId(page, path, id) : []
    return path && page.from.path ? this.#toFile(page, path, isBare) : []
  }

  async #toId(page: LinkFacts, path: string | undefined, id: string): Promise<number[]> {
    const resolveLink = await this.#resolver.linksOf(page.from, page.targets)
    const wanted = folded(`#${id}`)
    const found: number[] = []
    for (const [index, link] of linksIn(page).entries()) {
      if (!folded(link.url).includes(wanted)) continue
      const landing = await resolveLink(link)
      if (landing.verdict !== 'live' || landing.match?.id !== id) continue
      if (this.#isSame(landing.included ?? landing.file?.path ?? page.from.path, path))
        found.push(index)
    }
    return found
  }

  async #toFile(page: LinkFacts, path: string, isBare?: boolean): Promise<number[]> {
    const { sites } = this.#resolver
    const from: Page = { ...page.from, path: resolve(page.from.path!) }
    // Where an address is just a file's path, a link has the file's name, unless that is an index.
    const stem = folded(withoutEnding(basename(path)))
    const isNamed = !!(await sites.siteOf(from.path)).home && !/^(index|readme)$/.test(stem)
    if (isNamed && !lettersIn(page).includes(stem)) return []

    const files = this.#files.get(page) ?? []
    this.#files.set(page, files)
    const found: number[] = []
    for (const [index, link] of linksIn(page).entries()) {
      const { written, fragment } = splitUrl(link.url)
      if (!written || (isBare && fragment)) continue
      if (isNamed && !folded(written).includes(stem)) continue
      if (!(index in files)) files[index] = await targetOf(link, from, sites)
      if (files[index] && this.#isSame(files[index], path)) found.push(index)
    }
    return found
  }

  #isSame(one?: string, other?: string): boolean {
    const { identityOf } = this.#resolver.sites.files.workspace
    return one === other || (!!one && !!other && identityOf(one) === identityOf(other))
  }
}

/** A quick test, which most pages fail: whether any link of `page` may have the fragment `id`. */
export function mayName(page: LinkFacts, id: string): boolean {
  return lettersIn(page).includes(folded(`#${id}`))
}

const letters = new WeakMap<LinkFacts, string>()

function lettersIn(page: LinkFacts): string {
  if (!letters.has(page)) letters.set(page, folded(page.urls.toString()))
  return letters.get(page)!
}

/** Without the differences that a browser or a code host forgives. */
function folded(url: string): string {
  return percentDecode(url).toLowerCase().replaceAll('#user-content-', '#')
}
