// Markdown as GitHub and GitLab show it: a link is the path of a file in the repository.
import { dirname, extname, join, resolve } from 'node:path'
import { lettersOf } from '@tocsmith/core/internal'
import { candidatesOf, isAbsolute, isPagePath } from '@tocsmith/formats/internal'
import { addressIn, endsHeading, isSpelledOut, nameIn } from '@tocsmith/profiles'
import { isHtmlPath } from '@tocsmith/text'
import { Files } from '../files.js'
import { pathOnHost, toPublicAddress } from './address.js'
import { firstFile, missingFile } from './look-up.js'
import { causes, unknown, type Location, type Page, type Site, type SiteLink } from './site.js'

export interface RepositoryFacts {
  name: 'github' | 'gitlab' | 'none'
  /** The top of the Git repository. */
  top?: string
  /** What `/` means, if the user has said so. */
  root?: string
  /** The public address, if the user has given it. */
  url?: string
  /** A generator that has no profile runs here, so links may be addresses on its site. */
  hasOtherGenerator: boolean
}

const hostPages =
  /(?:^|\/)\.\.\/(?:blob|tree|issues|pulls?|wiki|releases|discussions|labels)(?:\/|$)/

export function repositorySite(files: Files, facts: RepositoryFacts): Site {
  const { name, top } = facts
  const root = facts.root ?? (name === 'none' ? undefined : top)
  /** Where addresses start. Outside a repository, that is the working folder. */
  const home = root ?? top ?? resolve('.')
  const served = toPublicAddress(facts.url)

  async function locate(link: SiteLink, from: Page): Promise<Location> {
    let { path } = link
    if (isAbsolute(link.written) || (facts.url && path.startsWith('/'))) {
      const onHost = pathOnHost(link.written, served.origin, served)
      if (onHost === undefined) return unknown(causes.host)
      const address = addressIn(served.base, onHost)
      if (address === undefined) return unknown(causes.outside)
      path = address
    }
    if (!path) return { outcome: 'found', path: from.path }
    const isRooted = path.startsWith('/')
    if (isRooted && !root) return unknown(causes.noRoot)
    const hasOwnRoot = facts.hasOtherGenerator && !facts.root
    if (isRooted && hasOwnRoot && !extname(path)) return unknown(causes.code)
    // The links of a file that is itself a symbolic link were written for its real place.
    const own = new Set([from.path, files.workspace.identityOf(from.path)].map(dirname))
    const folders = isRooted ? [root!] : [...own]
    const file = resolve(folders[0]!, `./${path}`)

    const found = firstFile(files, folders, candidatesOf(path, false))
    if (found) return found
    const isFolder = (folder: string): boolean =>
      files.kindOf(resolve(folder, `./${path}`), folder) === 'folder'
    if (folders.some(isFolder)) return { outcome: 'found' }
    const cause = hasOwnRoot && isFromAbove(path, from.path) ? causes.code : doubtOf(path, file)
    return cause
      ? unknown(cause)
      : missingFile(files, link.path, file, folders[0]!, isPagePath(path))
  }

  /** Why a link to a `file` that is not there may work all the same. */
  function doubtOf(path: string, file: string): string | undefined {
    // From a file's address, `../../issues` leads to the repository's other pages.
    if (hostPages.test(path) || (top && nameIn(top, file) === undefined)) return causes.outside
    if (isHtmlPath(path)) return causes.built
    if (isInSubmodule(file)) return causes.outside
    const isAddress = !extname(path) || path.endsWith('/')
    if (!path.startsWith('/'))
      return facts.hasOtherGenerator && !isPagePath(path) ? causes.code : undefined
    if (facts.root) return undefined
    const isForeign = files.kindOf(join(root!, path.split('/')[1]!)) === 'missing'
    return facts.hasOtherGenerator || (isAddress && isForeign) ? causes.code : undefined
  }

  /** A generator may take a path from its content folder, which is somewhere above the page. */
  function isFromAbove(path: string, page: string): boolean {
    const folder = dirname(page)
    if (folder === page || nameIn(home, folder) === undefined) return false
    return (
      files.kindOf(resolve(folder, `./${path}`), folder) === 'file' || isFromAbove(path, folder)
    )
  }

  /** One that has not been checked out is an empty folder. */
  function isInSubmodule(file: string): boolean {
    let folder = dirname(file)
    while (!files.entriesOf(folder) && folder !== dirname(folder)) folder = dirname(folder)
    const hasSubmodules = !!top && !!files.entriesOf(top)?.has('.gitmodules')
    return hasSubmodules && files.entriesOf(folder)?.size === 0
  }

  /** Another generator may punctuate a title otherwise, drop a tag from it, or read an ID in the text. */
  async function excuse(
    id: string,
    path: string,
    ids: ReadonlySet<string>,
  ): Promise<'live' | { cause: string } | undefined> {
    if (!facts.hasOtherGenerator) return undefined
    const text = (await files.read(path)) ?? ''
    if (endsHeading(text, id)) return 'live'
    const letters = lettersOf(id)
    const hasTags = /^#.*(?:\{[{%]|<[A-Z])/m.test(text)
    const isNear = (own: string): boolean =>
      own.endsWith(letters) || (hasTags && own.startsWith(letters))
    const mayBe = [...ids].map(lettersOf).some(isNear) || isSpelledOut(text, id)
    return mayBe ? { cause: 'an ID that an unknown generator may make' } : undefined
  }

  async function addressOf(path: string): Promise<string | undefined> {
    const inside = nameIn(home, resolve(path))
    return inside === undefined ? undefined : `/${inside}`
  }

  const notes = facts.hasOtherGenerator && !facts.root ? [otherGeneratorNote] : []
  return {
    name,
    root,
    home,
    notes,
    dialect: name === 'gitlab' ? name : undefined,
    locate,
    addressOf,
    excuse,
  }
}

/** Which of the two hosts has the repository at `top`: by its remote, or else by its CI. */
export async function codeHostOf(files: Files, top: string): Promise<'github' | 'gitlab'> {
  const config = await files.read(join(top, '.git', 'config'))
  const remote = /^\s*url\s*=.*?(github|gitlab)/m.exec(config ?? '')?.[1]
  if (remote) return remote as 'github' | 'gitlab'
  const entries = files.entriesOf(top)
  return entries?.has('.gitlab-ci.yml') && !entries.has('.github') ? 'gitlab' : 'github'
}

const otherGeneratorNote =
  'a generator that has no profile runs here; to check its routes, set --site-root, or check the built site'

/** The configuration files of generators that have no profile. */
export const otherGenerators =
  /^(?:(?:\.?eleventy|astro|next|nuxt|svelte|rspress|vuepress|docusaurus|contentlayer|source)(?:\.config)?\.[cm]?[jt]s|gatsby-config\.[cm]?[jt]s|conf\.py|pelicanconf\.py|_quarto\.yml|_bookdown\.yml|myst\.yml|_pkgdown\.yml|antora\.yml|docfx\.json|mint\.json|docs\.json|book\.json|\.gitbook\.yaml|metalsmith\.json|zensical\.toml|config\.toml|_config\.yml|_sidebar\.md|\.vuepress|\.obsidian)$/
