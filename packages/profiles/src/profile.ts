// What a profile says of a generator. It only names files and addresses; the resolver looks them up.
//
// A *path* is a file's absolute path. An *address* is the decoded path of a URL on the site, from
// its root and without its base: `/guide/setup/`.
import type { SlugStyle } from '@tocsmith/core'
import type { Include, Link } from '@tocsmith/text'
import type { SiteFiles } from './config/files.js'

/** Reads a generator's configuration as data, and never runs it. Nothing if it is another tool's. */
export type Profile = (project: ProjectFolder) => Promise<SiteRules | undefined>

export interface ProjectFolder {
  /** The folder in which the generator runs. */
  folder: string
  /** The path of its configuration. Absent if the user has named the profile, and there is none. */
  config?: string
  /** The content folder, if the user has named it. It outranks the configuration's. */
  content?: string
  files: SiteFiles
}

export interface SiteRules {
  /** The folders whose pages the generator renders. The first is what `/` means. */
  content: string[]
  /** Whether the generator reads the file at `path`, which is in `content`. By default, it does. */
  owns?(path: string): boolean | Promise<boolean>
  /** The site's public address, or only its base path. */
  url?: string
  /** The style of IDs, if the configuration asks for another than the generator's own. */
  slug?: SlugStyle
  /** Why no generated ID can be known, such as `the configuration has its own slugify`. */
  unknownIds?: string

  /**
   * The addresses of a page: first the one at which a browser shows it, then its aliases. A file
   * that is only included in others has none.
   */
  addressesOf(path: string): string[] | Promise<string[]>
  /** Other addresses to try for one that no page has, as where a translation falls back. */
  fallbacksOf?(address: string): string[]
  /** From an address to the URL that it redirects to. A URL from the root is without the base. */
  redirects?: ReadonlyMap<string, string>
  /** The folders whose files are served as they are, from the root. */
  statics: string[]
  /** Whether code or a plugin may make something at an address that no file accounts for. */
  isMade?(address: string): boolean | Promise<boolean>

  /** The plain form of a destination that has template tags, if the profile knows them. */
  expand?(url: string): Pick<SourceLink, 'url' | 'via'> | undefined
  /**
   * For a link that the generator rewrites, or looks up among the files. It is asked once for all
   * the links of a page that differ only in their fragment, and never for an absolute URL.
   */
  lookUp?(link: SourceLink): LookUp | undefined | Promise<LookUp | undefined>
  /** Whether the generator puts the base before a link from the root. If not, the author has to. */
  addsBase(link: SourceLink): boolean
  /** The paths that an include in the file `from` may name, likeliest first. */
  includedFiles?(include: Include, from: string): string[]

  /** Why an anchor cannot be written as HTML, and why not at the end of a heading. */
  refuses?: { html?: string; ids?: string }

  /** The anchors that the theme gives every page. */
  anchors?: RegExp
  /** The folders of the site's own layouts. An `id` that is written there may be on any page. */
  layouts?: string[]
  /** Why a link may reach `id` in the page at `path`, though it is not among that page's `ids`. */
  doubtOf?(id: string, path: string, ids: ReadonlySet<string>): Promise<string | undefined>
}

export interface SourceLink extends Pick<Link, 'kind' | 'raw'> {
  url: string
  /** The decoded part of `url` before its query and its fragment. */
  path: string
  /** The tag that `expand` has taken it out of, such as `relref`. */
  via?: string
  /** The path of the linking file. */
  from: string
}

export type LookUp =
  /** The first of `files` that exists. Failing that, the link is dead, or is tried as an address. */
  | { files: string[]; orAddress?: boolean }
  /** The generator writes this in place of the link's path, as `a.html` for `a.md`. */
  | { path: string }
  /** It cannot be known, for this cause: `an alias of the bundler`. */
  | { unchecked: string }
