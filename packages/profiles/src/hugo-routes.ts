// The addresses of Hugo's pages.
import { posix } from 'node:path'
import type { SiteFiles } from './config/files.js'
import { dayOf, fillIn, toAddress } from './addresses.js'
import { readFrontMatter } from './config/data.js'
import { asList, asTable, asText, asTexts, at, type Table } from './config/values.js'
import type { Page, Pages } from './hugo-pages.js'
import { inLowerCase, type HugoSite } from './hugo-site.js'

const routeKeys = /\b(?:url|slug|aliases|headless|_?build|cascade)["']?\s*[:=\].]/i

export class Routes {
  readonly #site: HugoSite
  readonly #pages: Pages
  readonly #files: SiteFiles
  readonly #frontMatter = new Map<string, Promise<Table>>()

  constructor(site: HugoSite, pages: Pages, files: SiteFiles) {
    this.#site = site
    this.#pages = pages
    this.#files = files
  }

  /** What comes before each address in `language`. */
  prefixOf(language: string): string {
    const { options, mainLanguage } = this.#site
    const hasOwnHost = at(asTable(options.languages)[language], 'baseurl')
    const isAtRoot = language === mainLanguage && options.defaultcontentlanguageinsubdir !== true
    return hasOwnHost || isAtRoot ? '/' : `/${language}/`
  }

  async addressesOf(page: Page): Promise<string[]> {
    if (!(await this.#isRendered(page))) return []
    const frontMatter = await this.#frontMatterOf(page)
    const prefix = this.prefixOf(page.language)
    const url = asText(frontMatter.url)
    const address = url
      ? toAddress(url.startsWith('/') ? '' : prefix, url, posix.extname(url) ? '' : '/')
      : toAddress(prefix, this.#routeOf(page, frontMatter))
    const aliases = asTexts(frontMatter.aliases).flatMap((alias) =>
      // Versions differ on whether an alias from the root takes the language.
      alias.startsWith('/') ? [alias, toAddress(prefix, alias)] : [toAddress(address, '..', alias)],
    )
    return [...new Set([address, ...aliases])]
  }

  /** Whether `permalinks` has a token that is not known here, so that a page may be anywhere. */
  async hasUnknownTokens(): Promise<boolean> {
    if (!this.#site.options.permalinks) return false
    if (Array.isArray(this.#site.options.permalinks)) return true
    const addresses = await Promise.all(this.#pages.all().map((page) => this.addressesOf(page)))
    return addresses.some(([address]) => address?.includes(':'))
  }

  #routeOf(page: Page, frontMatter: Table): string {
    const { options } = this.#site
    const isSection = page.stem === '_index' || page.place === '/'
    const slug = isSection ? undefined : asText(frontMatter.slug)
    const pattern = this.#patternOf(page)
    const route = pattern
      ? fillIn(pattern, this.#tokensOf(page, frontMatter))
      : toAddress(posix.dirname(page.place), slug ?? posix.basename(page.place))
    const safe = route.replace(/[^\p{L}\p{N}\p{M}\s./_#+~@:-]/gu, '').replace(/-?\s+-?/g, '-')
    const plain = pattern ? safe : safe.replaceAll(':', '')
    const cased = options.disablepathtolower === true ? plain : plain.toLowerCase()
    if (cased.endsWith('.html')) return cased
    const isUgly = options.uglyurls === true || asTable(options.uglyurls)[sectionOf(page)] === true
    return isUgly && !isSection ? `${cased.replace(/\/$/, '')}.html` : `${cased}/`
  }

  #patternOf(page: Page): string | undefined {
    const { options } = this.#site
    const ofLanguage = at(asTable(options.languages)[page.language], 'permalinks')
    const table = asTable(ofLanguage ?? options.permalinks)
    const key = sectionOf(page).toLowerCase() || '/'
    if (page.stem === '_index') return asText(asTable(table.section)[key])
    return asText(asTable(table.page)[key] ?? table[key])
  }

  #tokensOf(page: Page, frontMatter: Table): Record<string, string | undefined> {
    const filename = posix.basename(page.place)
    const title = asText(frontMatter.title)?.replaceAll(':', '') ?? ''
    const slug = asText(frontMatter.slug)
    const sections = this.#pages
      .foldersAbove(page)
      .find((folder) => this.#indexOf(folder, page, '_index') && folder !== '/')
    return {
      year: undefined,
      ...dayOf(frontMatter.date ?? frontMatter.publishdate ?? filename),
      section: sectionOf(page),
      sections: sections ?? sectionOf(page),
      title,
      slug: slug ?? title,
      filename,
      contentbasename: filename,
      slugorfilename: slug ?? filename,
      slugorcontentbasename: slug ?? filename,
    }
  }

  /** A file in another page's bundle is a resource, and `build` or a `cascade` may hold a page back. */
  async #isRendered(page: Page): Promise<boolean> {
    const own = await this.#frontMatterOf(page)
    if (own.headless === true) return false
    const settings = [own]
    for (const folder of this.#pages.foldersAbove(page)) {
      const isOwn = folder === page.folder && page.stem === 'index'
      if (folder !== '/' && !isOwn && this.#indexOf(folder, page, 'index')) return false
      const section = this.#indexOf(folder, page, '_index')
      const cascade = section ? asList((await this.#frontMatterOf(section)).cascade) : []
      settings.push(...cascade.map(asTable).filter((row) => !row.target && !row._target))
    }
    const render = settings
      .map((row) => at(row.build ?? row._build, 'render'))
      .find((value) => value !== undefined)
    return render !== false && render !== 'never' && render !== 'link'
  }

  #indexOf(folder: string, { language }: Page, stem: string): Page | undefined {
    return this.#pages.at(folder, language).find((page) => page.stem === stem)
  }

  #frontMatterOf(page: Page): Promise<Table> {
    let found = this.#frontMatter.get(page.path)
    if (!found) {
      const keys = this.#patternOf(page) ? /./ : routeKeys
      found = readFrontMatter(this.#files, page.path, keys).then((data) =>
        asTable(inLowerCase(data)),
      )
      this.#frontMatter.set(page.path, found)
    }
    return found
  }
}

/** The first folder on the way to `page`. A bundle at the top is in none. */
export function sectionOf({ folder, stem, place }: Page): string {
  return (stem === 'index' ? posix.dirname(place) : folder).split('/')[1]!
}
