// A file or a folder gets another path, and links follow.
import { basename, resolve } from 'node:path'
import { hasPlaceholder, isAbsolute, referrerOf, splitUrl } from '@tocsmith/formats/internal'
import type { LinkChanges } from '@tocsmith/formats/internal'
import { applySplices, referencesOf } from '@tocsmith/text'
import type { Document, Include, Link, Splice } from '@tocsmith/text'
import { pathSplice, targetOf } from '../links/respell.js'
import { withoutEnding } from '@tocsmith/profiles'
import { listsPages } from '../sites/routing-text.js'
import type { Sites } from '../sites/sites.js'
import { withBuffers } from '../workspace.js'
import { fileNamesIn, followFileName } from './file-names.js'
import { placeAfter, withMove } from './moved-workspace.js'
import { cannotFollow, rebased, urlAfter, type Journey, type Move } from './relink.js'

/** A file or a folder, and its new path. */
export interface Renaming {
  from: string
  to: string
}

/** A page whose links need a change, or cannot follow. */
export interface FollowedPage {
  path: string
  text: string
  splices: Splice[]
  stuck: LinkChanges['stuck']
}

export class FileMove implements Move {
  readonly before: Sites
  readonly after: Sites
  readonly #renamings: Renaming[]

  /** `texts` are those that pages will have, by their old paths. */
  constructor(before: Sites, renamings: Renaming[], texts: [string, string][] = []) {
    this.before = before
    this.#renamings = renamings.map(({ from, to }) => ({ from: resolve(from), to: resolve(to) }))
    const edited = withBuffers(before.files.workspace, texts)
    this.after = before.over(
      this.#renamings.reduce((files, { from, to }) => withMove(files, from, to), edited),
    )
  }

  placeOf(path: string): string {
    return this.#renamings.reduce((place, { from, to }) => placeAfter(place, from, to), path)
  }

  /**
   * The pages that `followAll` gives for this move, and the move that they have followed. A page may
   * have its new address only once a list of pages has followed, as in mdBook. If such a list is
   * among them, all follow a second time.
   */
  async settle<Page extends FollowedPage>(
    followAll: (move: FileMove) => Promise<Page[]>,
  ): Promise<{ move: FileMove; pages: Page[] }> {
    const pages = await followAll(this)
    if (!pages.some(({ path }) => listsPages(path))) return { move: this, pages }
    const texts = pages.map(({ path, text, splices }): [string, string] => {
      return [path, applySplices(text, splices)]
    })
    const move = new FileMove(this.before, this.#renamings, texts)
    return { move, pages: await followAll(move) }
  }

  /** What the links, includes and imports of a page need, if anything. */
  async follow(document: Document): Promise<FollowedPage | undefined> {
    const references = await referencesOf(document)
    if (!references) return undefined
    const page: FollowedPage = {
      path: document.settings.path!,
      text: document.source,
      splices: [],
      stuck: [],
    }
    const { splices, stuck } = page
    const from = { ...referrerOf(document, references), path: resolve(document.settings.path!) }
    const journey = { from, to: { ...from, path: this.placeOf(from.path) } }

    for (const link of references.links) {
      const url = await this.#urlOf(link, journey)
      if (url === undefined) stuck.push(cannotFollow(link))
      else if (url !== link.url) splices.push(pathSplice(document.source, link, url))
    }
    const names = fileNamesIn(document)
    splices.push(...names.flatMap((name) => followFileName(name, journey, this)))
    for (const include of references.includes ?? []) {
      const isFollowed = splices.some(({ start, end }) =>
        document.source.slice(start, end).includes(include.path),
      )
      if (isFollowed || !(await this.#breaks(include, journey))) continue
      const start = Math.max(document.source.indexOf(include.path), 0)
      stuck.push({
        start,
        message: `the include of "${include.path}" cannot follow; check it`,
      })
    }
    return splices.length + stuck.length > 0 ? page : undefined
  }

  /** The old and the new address of the page at `path`, if it has two on one site. */
  async addressesOf(path: string): Promise<[string, string] | undefined> {
    const next = this.placeOf(resolve(path))
    const [oldSite, newSite] = [await this.before.siteOf(path), await this.after.siteOf(next)]
    if (oldSite.name !== newSite.name) return undefined
    const [from, to] = [await oldSite.addressOf(path), await newSite.addressOf(next)]
    return from && to ? [from, to] : undefined
  }

  async #urlOf(link: Link, journey: Journey): Promise<string | undefined> {
    const target = await targetOf(link, journey.from, this.before)
    if (target) return urlAfter(link, journey, this, target, this.placeOf(target))
    return (await this.#mayLeadThere(link, journey)) ? undefined : rebased(link, journey, this)
  }

  /** Whether a link that cannot be resolved has the name of what moves. */
  async #mayLeadThere({ url, kind }: Link, { from }: Journey): Promise<boolean> {
    const { path } = splitUrl(url)
    const stemOf = (file: string): string => withoutEnding(basename(file))
    const named = this.#renamings.find(({ from }) => {
      const names = [basename(from), stemOf(from), `${stemOf(from)}.html`]
      return path.split(/[/\s"'|]/).some((step) => names.includes(step))
    })
    if (!named) return false
    if (kind === 'wiki') return stemOf(named.from) !== stemOf(named.to) || path.includes('/')
    if (hasPlaceholder(url)) return true
    return !isAbsolute(path) && path.startsWith('/') && !(await this.before.siteOf(from.path)).root
  }

  async #breaks(include: Include, { from, to }: Journey): Promise<boolean> {
    const old = (await this.before.siteOf(from.path)).includedFile?.(include, from.path)
    const next = old && (await this.after.siteOf(to.path)).includedFile?.(include, to.path)
    return !!old && next !== this.placeOf(old)
  }
}
