import { sep } from 'node:path'

/** `unknown` is for a path that cannot be looked at, as for want of permission. */
export type PathKind = 'file' | 'folder' | 'missing' | 'unknown'

/** What a profile may ask about a site's files. Letter case counts from the folder `from` down. */
export interface SiteFiles {
  kindOf(path: string, from?: string): PathKind
  entriesOf(folder: string): ReadonlyMap<string, PathKind> | undefined
  /** The one path that differs from `path` only in letter case, if there is one. */
  inOtherCase(path: string, from?: string): string | undefined
  /** Nothing for a file that is missing or cannot be read. */
  read(path: string): Promise<string | undefined>
  /** The paths of all files under `folder`. */
  under(folder: string): string[]
}

/** The way from `folder` down to `path`, with forward slashes; nothing if `path` is outside. */
export function nameIn(folder: string, path: string): string | undefined {
  if (path === folder) return ''
  const top = folder.endsWith(sep) ? folder : folder + sep
  return path.startsWith(top) ? path.slice(top.length).replaceAll(sep, '/') : undefined
}
