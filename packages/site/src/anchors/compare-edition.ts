// A site at one time: the old one, or today's.
import { readDocument, type OutlineSettings } from '@tocsmith/formats/internal'
import { referencesOf, type Document } from '@tocsmith/text'
import { once } from '../maps.js'
import type { Sites } from '../sites/sites.js'
import { passagesOf, type ComparedPage } from './compare-page.js'

export class Edition {
  readonly sites: Sites
  /** The absolute paths of the pages to compare. */
  readonly paths: ReadonlySet<string>
  readonly settings: OutlineSettings
  readonly #pages = new Map<string, Promise<ComparedPage>>()

  constructor(sites: Sites, paths: Iterable<string>, settings: OutlineSettings) {
    this.sites = sites
    this.paths = new Set(paths)
    this.settings = settings
  }

  textOf(path: string): Promise<string> {
    return this.sites.files.workspace.read(path)
  }

  async addressOf(path: string): Promise<string | undefined> {
    return (await this.sites.siteOf(path)).addressOf(path)
  }

  /** The page at `path`, read once and under its own site's profile. */
  pageOf(path: string, text?: string): Promise<ComparedPage> {
    return once(this.#pages, path, async () => ({
      path,
      passages: passagesOf(await this.#documentOf(path, text)),
    }))
  }

  /** Let go of a page that needs no comparing, and of its text. */
  forget(path: string): void {
    this.#pages.delete(path)
  }

  /** What may give the page anchors that its text does not show, as a list of names. */
  async unseenIn(path: string): Promise<string[]> {
    const references = await referencesOf(await this.#documentOf(path))
    const { opaque, components = [], includes = [] } = references ?? {}
    return [
      opaque ?? [],
      components.map(([name]) => name),
      includes.map((each) => each.path),
    ].flat()
  }

  /** The files that the page at `path` includes. */
  async includedIn(path: string, text: string): Promise<string[]> {
    const site = await this.sites.siteOf(path)
    const references = await referencesOf(await this.#documentOf(path, text))
    return (references?.includes ?? []).flatMap((each) => site.includedFile?.(each, path) ?? [])
  }

  async #documentOf(path: string, text?: string): Promise<Document> {
    const settings = await this.sites.settingsOf(path, this.settings)
    return readDocument(text ?? (await this.textOf(path)), settings)
  }
}
