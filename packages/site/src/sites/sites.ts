// Which site each file belongs to.
import { dirname, join, resolve } from 'node:path'
import { findLanguage, isAnyPage, isHtml, type OutlineSettings } from '@tocsmith/formats/internal'
import { generators, nameIn, type SiteRules } from '@tocsmith/profiles'
import { isHtmlPath, type DialectName } from '@tocsmith/text'
import { Files } from '../files.js'
import { once } from '../maps.js'
import { shownPath } from '../paths.js'
import type { RedirectFile } from '../redirects/file.js'
import { REDIRECT_FILE } from '../redirects/name.js'
import type { Workspace } from '../workspace.js'
import { codeHostOf, otherGenerators, repositorySite } from './repository.js'
import type { Site } from './site.js'

/** The values of `--site`. */
export const siteNames = [
  'github',
  'gitlab',
  'vitepress',
  'docusaurus',
  'starlight',
  'mkdocs',
  'mdbook',
  'hugo',
  'jekyll',
  'none',
] as const

export type SiteName = (typeof siteNames)[number]

export interface SiteOptions {
  /**
   * The profile, or `none`.
   * @default the one whose configuration file is found, else `github`
   */
  site?: SiteName
  /**
   * The folder that `/` means.
   * @default the generator's content folder; for HTML, the named folder; else the Git repository
   */
  siteRoot?: string
  /**
   * The public address. Its path is the base, and absolute links to it are internal.
   * @default the base path that the configuration or the pages show
   */
  siteUrl?: string
}

interface Opened {
  /** The folder in which the generator runs. */
  folder: string
  rules: SiteRules
  site: Site
}

/** What lies at and above a folder, up to the top of its repository. */
interface Surroundings {
  top?: string
  /** The generators' sites, nearest first. */
  generated: Opened[]
  hasOtherGenerator: boolean
  hasPackage: boolean
  /** The path of the nearest file of redirects. */
  redirects?: string
}

export class Sites {
  readonly files: Files
  readonly #options: SiteOptions
  readonly #named: string[]
  readonly #surroundings = new Map<string, Promise<Surroundings>>()
  readonly #sites = new Map<string, Promise<Site>>()
  readonly #opened = new Map<string, Promise<Opened | undefined>>()
  readonly #byFile = new Map<string, Promise<Site>>()
  readonly #redirects = new Map<string, Promise<RedirectFile>>()

  /** The HTML under each of the `named` folders is a built site, unless the folder holds sources. */
  constructor(
    workspace: Workspace,
    { siteRoot, ...options }: SiteOptions = {},
    named: string[] = [],
  ) {
    this.files = new Files(workspace)
    const absolute = (folder: string): string => resolve(this.files.spelled(folder))
    this.#options = { ...options, siteRoot: siteRoot && absolute(siteRoot) }
    this.#named = named.map(absolute)
  }

  /** The same sites over other files, such as those that a move will leave. */
  over(workspace: Workspace): Sites {
    return new Sites(workspace, this.#options, this.#named)
  }

  /** Whether the user has given the public address. Without it, no absolute link is internal. */
  get hasAddress(): boolean {
    return this.#options.siteUrl !== undefined
  }

  siteOf(path: string): Promise<Site> {
    const file = resolve(path)
    return once(this.#byFile, file, () => this.#find(file))
  }

  /** `settings` for the file at `path`, under its site's profile. Their own `slug` outranks it. */
  async settingsOf<T extends OutlineSettings>(path: string, settings: T): Promise<T> {
    const language = findLanguage({ ...settings, path })
    if (!language || !isAnyPage(language) || isHtml(language)) return { ...settings, path }
    const { dialect, slug } = await this.siteOf(path)
    return { ...settings, path, dialect, slug: settings.slug ?? slug }
  }

  /**
   * The redirects of the page at `path`, which need not exist: the nearest file at or above it, or
   * else a new one. All the pages of one file get the same object.
   */
  async redirectsOf(path: string): Promise<RedirectFile> {
    const file = resolve(path)
    const around = await this.#around(dirname(file))
    if (around.redirects) return this.#redirectFile(around.redirects, true)
    const site = await this.siteOf(file)
    const generated = await this.#generatedFor(file, around)
    const generator = generated.find((each) => each.site === site || site.name === 'built')
    const folder = generator?.folder ?? around.top ?? resolve('.')
    const fallback = join(folder, REDIRECT_FILE)
    return this.#redirectFile(fallback, this.files.kindOf(fallback) === 'file')
  }

  /** The same, but nothing where no file is saved, and then no code for one is loaded. */
  async savedRedirectsOf(path: string): Promise<RedirectFile | undefined> {
    const { redirects } = await this.#around(dirname(resolve(path)))
    return redirects === undefined ? undefined : this.#redirectFile(redirects, true)
  }

  #redirectFile(path: string, exists: boolean): Promise<RedirectFile> {
    return once(this.#redirects, path, async () => {
      const { RedirectFile } = await import('../redirects/file.js')
      const text = exists ? await this.files.workspace.read(path) : undefined
      return new RedirectFile(path, text, shownPath(path))
    })
  }

  async #find(path: string): Promise<Site> {
    const around = await this.#around(dirname(path))
    const language = findLanguage({ path })
    const html = !!language && isHtml(language)
    const built = html ? this.#builtRootOf(path) : undefined
    for (const { rules, site } of built ? [] : await this.#generatedFor(path, around)) {
      const isInside = rules.content.some((folder) => nameIn(folder, path))
      if (isInside && ((await rules.owns?.(path)) ?? true)) return site
    }
    return html ? this.#builtSite(path, built, around) : this.#repository(around)
  }

  /** With no configuration to go by, the profile that the user names holds for the named folder. */
  async #generatedFor(path: string, { generated }: Surroundings): Promise<Opened[]> {
    const { site, siteRoot } = this.#options
    if (generated.length > 0 || !site || !(site in generators)) return generated
    const holders = [...this.#named, resolve('.')].filter((folder) => nameIn(folder, path))
    const folder = siteRoot ?? holders[0] ?? dirname(path)
    const opened = await this.#open(site as DialectName, folder, undefined, folder)
    return opened ? [opened] : []
  }

  #builtRootOf(path: string): string | undefined {
    const folder = this.#named.find((each) => nameIn(each, path))
    const names = [...((folder && this.files.entriesOf(folder)?.keys()) ?? [])]
    const hasPages = names.some(isHtmlPath)
    const runsGenerator = Object.values(generators).some(({ configs }) =>
      configs.some((name) => names.includes(name.split('/')[0]!)),
    )
    const isSource =
      runsGenerator || names.includes('package.json') || (!hasPages && names.includes('.git'))
    return isSource && !names.includes('.nojekyll') ? undefined : folder
  }

  #builtSite(path: string, built: string | undefined, around: Surroundings): Promise<Site> {
    const { siteRoot, siteUrl: url } = this.#options
    const isExact = !!siteRoot && !!nameIn(siteRoot, path)
    const root = isExact ? siteRoot : built
    const isInFolder = this.#named.some((folder) => nameIn(folder, path))
    const isSource =
      isInFolder && (around.hasPackage || around.hasOtherGenerator || around.generated.length > 0)
    const key = `built ${root ?? isSource}`
    return once(this.#sites, key, async () =>
      (await import('./built.js')).builtSite(this.files, { root, isExact, url, isSource }),
    )
  }

  #repository({ top, hasOtherGenerator }: Surroundings): Promise<Site> {
    const { site, siteRoot: root, siteUrl: url } = this.#options
    return once(this.#sites, `repository ${top} ${hasOtherGenerator}`, async () => {
      const isNamed = site === 'github' || site === 'gitlab' || site === 'none'
      const name = isNamed ? site : top ? await codeHostOf(this.files, top) : 'github'
      return repositorySite(this.files, {
        name,
        top,
        root,
        url,
        hasOtherGenerator: hasOtherGenerator && !isNamed,
      })
    })
  }

  #around(folder: string): Promise<Surroundings> {
    return once(this.#surroundings, folder, async () => {
      const names = [...(this.files.entriesOf(folder)?.keys() ?? [])]
      const isTop = names.includes('.git')
      const above: Partial<Surroundings> =
        isTop || folder === dirname(folder) ? {} : await this.#around(dirname(folder))
      const here = await this.#generatorsIn(folder)
      // Where a generator's content folder is missing, a script gathers the pages before each build.
      const isGathered = ({ rules }: Opened): boolean =>
        this.files.kindOf(rules.content[0]!) === 'missing'
      const hasOther =
        here.length > 0 ? here.every(isGathered) : names.some((name) => otherGenerators.test(name))
      return {
        top: isTop ? folder : above.top,
        generated: [...here, ...(above.generated ?? [])],
        hasOtherGenerator: hasOther || !!above.hasOtherGenerator,
        hasPackage: names.includes('package.json') || !!above.hasPackage,
        redirects: names.includes(REDIRECT_FILE) ? join(folder, REDIRECT_FILE) : above.redirects,
      }
    })
  }

  async #generatorsIn(folder: string): Promise<Opened[]> {
    const { site, siteRoot } = this.#options
    const entries = this.files.entriesOf(folder)
    const found: Opened[] = []
    for (const [name, { configs, beside = [] }] of Object.entries(generators)) {
      if (site && site !== name) continue
      for (const project of [
        folder,
        ...beside.filter((each) => entries?.has(each)).map((each) => join(folder, each)),
      ]) {
        const has = (config: string): boolean =>
          !!this.files.entriesOf(project)?.has(config.split('/')[0]!) &&
          this.files.kindOf(join(project, config), project) !== 'missing'
        const config = configs.find(has)
        const opened =
          config &&
          (await this.#open(name as DialectName, project, join(project, config), siteRoot))
        if (opened) found.push(opened)
      }
    }
    return found
  }

  #open(
    name: DialectName,
    folder: string,
    config?: string,
    content?: string,
  ): Promise<Opened | undefined> {
    return once(this.#opened, `${name} ${folder}`, async () => {
      const { files } = this
      const profile = await generators[name]!.load()
      const rules = await profile({ folder, config, content, files })
      if (!rules) return undefined
      const { generatedSite } = await import('./generated.js')
      return { folder, rules, site: generatedSite(files, name, rules, this.#options.siteUrl) }
    })
  }
}
