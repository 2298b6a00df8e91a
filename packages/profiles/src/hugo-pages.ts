// Hugo's pages by their place in the content, which is how `ref`, hooks and includes name them.
import { posix } from 'node:path'
import { nameIn, type SiteFiles } from './config/files.js'
import { toAddress, withoutEnding } from './addresses.js'
import type { HugoSite } from './hugo-site.js'

export const pageEnding = /\.(?:md|markdown|mdown|html?|adoc|asciidoc|ad|org|pdc|pandoc|rst)$/

export interface Page {
  path: string
  language: string
  /** The folder that its file is in, from the top of the content: `/guide`. */
  folder: string
  /** The name of its file, without the language and the ending. */
  stem: string
  /** `/guide/setup`, for `guide/setup.md` as for `guide/setup/index.md`. */
  place: string
}

export class Pages {
  readonly #site: HugoSite
  readonly #files: SiteFiles
  #byPlace?: Map<string, Page[]>

  constructor(site: HugoSite, files: SiteFiles) {
    this.#site = site
    this.#files = files
  }

  /** What the file at `path` would be as a page. Nothing if it is outside the content. */
  of(path: string): Page | undefined {
    const { mounts, languages, mainLanguage } = this.#site
    const mount = mounts
      .filter(({ folder }) => nameIn(folder, path) !== undefined)
      .sort((a, b) => b.folder.length - a.folder.length)[0]
    if (!mount) return undefined
    const name = withoutEnding(toAddress(mount.target, nameIn(mount.folder, path)!))
    const suffix = languages.find((language) => name.toLowerCase().endsWith(`.${language}`))
    const { dir: folder, base: stem } = posix.parse(suffix ? withoutEnding(name) : name)
    const place = /^_?index$/.test(stem) ? folder : toAddress(folder, stem)
    return { path, language: suffix ?? mount.language ?? mainLanguage, folder, stem, place }
  }

  all(): Page[] {
    return [...this.#index().values()].flat()
  }

  /** The pages at `place`, with those in `language` first. */
  at(place: string, language: string): Page[] {
    return inOrder(this.#index().get(place.toLowerCase()) ?? [], language)
  }

  /** The files that `reference` may mean: from the folder of `from`, from the top, or by name alone. */
  find(reference: string, from: Page): string[] {
    const name = reference.replace(pageEnding, '').replace(/(?<=.)\/$/, '')
    const language = this.#site.languages.find((each) => name.endsWith(`.${each}`))
    const plain = (language ? withoutEnding(name) : name).replace(/(?:^|(?<=\/))_?index$/, '.')
    const starts = plain.startsWith('/') ? ['/'] : [from.folder, from.place, '/']
    const found = starts.flatMap((start) =>
      this.at(toAddress(start, plain), language ?? from.language),
    )
    if (found.length > 0 || plain.includes('/')) return found.map(({ path }) => path)
    const named = this.all().filter(({ place }) =>
      place.toLowerCase().endsWith(`/${plain.toLowerCase()}`),
    )
    return inOrder(named, language ?? from.language).map(({ path }) => path)
  }

  /** The folders above `page`, from its own up to the top. */
  foldersAbove({ folder }: Page): string[] {
    const steps = folder.split('/').filter(Boolean)
    return [...steps.map((_, count) => toAddress(...steps.slice(0, steps.length - count))), '/']
  }

  #index(): Map<string, Page[]> {
    if (this.#byPlace) return this.#byPlace
    this.#byPlace = new Map()
    const paths = this.#site.mounts.flatMap(({ folder }) => [folder, ...this.#files.under(folder)])
    for (const path of new Set(paths.filter((path) => pageEnding.test(path)))) {
      const page = this.of(path)!
      const key = page.place.toLowerCase()
      this.#byPlace.set(key, [...(this.#byPlace.get(key) ?? []), page])
    }
    return this.#byPlace
  }
}

function inOrder(pages: Page[], language: string): Page[] {
  return pages.toSorted((a, b) => Number(b.language === language) - Number(a.language === language))
}
