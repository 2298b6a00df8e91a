// A site knows which file a link's path leads to. The resolver takes it from there.
import type { SlugStyle } from '@tocsmith/core'
import type { Destination, Referrer } from '@tocsmith/formats/internal'
import type { DialectName, Include, Link } from '@tocsmith/text'
import type { SiteRules } from '@tocsmith/profiles'

export interface Site {
  /** What a summary calls it: a profile's name, or `built`. */
  name: string
  /** The folder that `/` means, if that is known. */
  root?: string
  dialect?: DialectName
  slug?: SlugStyle
  refuses?: SiteRules['refuses']
  /** What the reader of a report should know once, such as a base path that was worked out. */
  notes?: string[]
  /** The plain form of a destination that has template tags. */
  expand?(url: string): { url: string; via?: string } | undefined
  locate(link: SiteLink, from: Page): Location | Promise<Location>
  /** The decoded address of the file at `path`, from the site's root and without its base. */
  addressOf(path: string): Promise<string | undefined>
  /** The addresses of all the pages, where they are not just the paths of files. */
  addresses?(): Promise<string[]>
  /** The path under which a generator's site is served, with a slash at each end. */
  base?: string
  /** The folders whose files a generator serves as they are, from the root. */
  statics?: string[]
  /** What a browser gets at such an address. Absent where an address is just a file's path. */
  pageAt?(address: string): Promise<Location>
  /** Where an address is just a file's path, as in a repository: the folder that it starts from. */
  home?: string
  /** Whether the file at `path` is only included in others, which its links are relative to. */
  isPartial?(path: string): Promise<boolean>
  /** The file that an include in `from` names. */
  includedFile?(include: Include, from: string): string | undefined
  /** Whether the code of a component that `from` imports shows that it adds no anchors. */
  addsNoAnchors?(module: string, from: string): Promise<boolean>
  /** What the site says of a fragment that a page's own text lacks: `live`, or why it is unknown. */
  excuse?(
    id: string,
    path: string,
    ids: ReadonlySet<string>,
  ): Promise<'live' | { cause: string } | undefined>
}

/** A link whose URL has been taken apart. */
export interface SiteLink
  extends Pick<Destination, 'written' | 'path'>, Pick<Link, 'kind' | 'raw'> {
  url: string
  via?: string
}

/** A linking file that has a place. Its path is absolute. */
export type Page = Referrer & { path: string }

export type Location = Found | Missing | Unknown

export interface Found {
  outcome: 'found'
  /** Absent for what has no anchors that could be read, such as a folder's listing. */
  path?: string
  /** What a message calls the file. */
  name?: string
  /** A redirect on the way has put this in place of the link's own fragment. */
  fragment?: string
}

export interface Missing {
  outcome: 'missing'
  /** The same for all links that miss the same thing: a path, or an address on the site. */
  target: string
  noun: 'file' | 'page'
  /** The address that was asked for, if the link is an address and not the name of a file. */
  address?: string
  /** The link plainly names a page of the same kind as the linking one. */
  isPage: boolean
  /** The link's path in the letter case that would make it work. */
  repair?: string
}

export interface Unknown {
  outcome: 'unknown'
  cause: string
}

/** Why a link is not checked. A profile or a page may give a cause of its own. */
export const causes = {
  host: 'another host',
  outside: 'outside the site',
  noRoot: 'from a root that is not known',
  template: 'a template expression',
  code: 'a route that code may make',
  built: 'a file that a build may make',
  partial: 'in a file that is included in others',
  script: 'a fragment for a script',
  viewer: 'a fragment of a file that is no page',
  include: 'an include that cannot be read',
  unreadable: 'a file that cannot be read',
  wiki: 'a wiki link',
  excused: 'excused',
}

export function unknown(cause: string): Unknown {
  return { outcome: 'unknown', cause }
}
