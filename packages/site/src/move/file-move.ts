// A file or a folder gets another path, and links follow.
import { basename, resolve } from 'node:path'
import { hasPlaceholder, isAbsolute, referrerOf, splitUrl } from '@tocsmith/formats/internal'
import type { LinkChanges } from '@tocsmith/formats/internal'
import { referencesOf, type Document, type Include, type Link } from '@tocsmith/text'
import { pathSplice, targetOf } from '../links/respell.js'
import { withoutEnding } from '@tocsmith/profiles'
import type { Sites } from '../sites/sites.js'
import { withBuffers } from '../workspace.js'
import { fileNamesIn, followFileName } from './file-names.js'
import { placeAfter, withMove } from './moved-workspace.js'
import { cannotFollow, rebased, urlAfter, type Journey, type Move } from './relink.js'

export class FileMove implements Move {
  readonly before: Sites
  readonly after: Sites
  readonly #from: string
  readonly #to: string

  /** `texts` are those that pages will have, by their old paths. */
  constructor(before: Sites, from: string, to: string, texts: [string, string][] = []) {
    this.before = before
    this.#from = resolve(from)
    this.#to = resolve(to)
    const edited = withBuffers(before.files.workspace, texts)
    this.after = before.over(withMove(edited, this.#from, this.#to))
  }

  placeOf(path: string): string {
    return placeAfter(path, this.#from, this.#to)
  }

  /** What the links, includes and imports of a page need. */
  async follow(document: Document): Promise<LinkChanges> {
    const changes: LinkChanges = { inPage: [], others: [], stuck: [] }
    const references = await referencesOf(document)
    if (!references) return changes
    const from = { ...referrerOf(document, references), path: resolve(document.settings.path!) }
    const journey = { from, to: { ...from, path: this.placeOf(from.path) } }

    for (const link of references.links) {
      const url = await this.#urlOf(link, journey)
      if (url === undefined) changes.stuck.push(cannotFollow(link))
      else if (url !== link.url) changes.others.push(pathSplice(document.source, link, url))
    }
    const names = fileNamesIn(document)
    changes.others.push(...names.flatMap((name) => followFileName(name, journey, this)))
    for (const include of references.includes ?? []) {
      const isFollowed = changes.others.some(({ start, end }) =>
        document.source.slice(start, end).includes(include.path),
      )
      if (isFollowed || !(await this.#breaks(include, journey))) continue
      const start = Math.max(document.source.indexOf(include.path), 0)
      changes.stuck.push({
        start,
        message: `the include of "${include.path}" cannot follow; check it`,
      })
    }
    return changes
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
    const [old, next] = [this.#from, this.#to].map((path) => withoutEnding(basename(path)))
    const { path } = splitUrl(url)
    const names = [basename(this.#from), old, `${old}.html`]
    if (!path.split(/[/\s"'|]/).some((step) => names.includes(step))) return false
    if (kind === 'wiki') return old !== next || path.includes('/')
    if (hasPlaceholder(url)) return true
    return !isAbsolute(path) && path.startsWith('/') && !(await this.before.siteOf(from.path)).root
  }

  async #breaks(include: Include, { from, to }: Journey): Promise<boolean> {
    const old = (await this.before.siteOf(from.path)).includedFile?.(include, from.path)
    const next = old && (await this.after.siteOf(to.path)).includedFile?.(include, to.path)
    return !!old && next !== this.placeOf(old)
  }
}
