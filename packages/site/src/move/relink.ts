// Where a link has to lead once files have moved.
import { dirname, posix, resolve } from 'node:path'
import { hasPlaceholder, isAbsolute, splitUrl } from '@tocsmith/formats/internal'
import type { Link } from '@tocsmith/text'
import { encodeLike } from '../links/respell-styles.js'
import { respell } from '../links/respell.js'
import { wayFrom } from '../paths.js'
import { folderOf } from '../sites/address.js'
import type { Page } from '../sites/site.js'
import type { Sites } from '../sites/sites.js'

/** The files before and after a move. Paths are absolute. */
export interface Move {
  before: Sites
  after: Sites
  placeOf(path: string): string
}

/** The page in which a link was written, and the one in which it will stand. */
export interface Journey {
  from: Page
  to: Page
}

/** The URL for a link that led to `target`, and has to lead to `next`. Nothing if none does. */
export function urlAfter(
  link: Link,
  { from, to }: Journey,
  { before, after }: Move,
  target: string,
  next: string,
): Promise<string | undefined> {
  const old = { sites: before, page: from, target }
  return respell(link, old, { sites: after, page: to, target: next })
}

/**
 * The URL for a link that leads to no known file, such as `../../issues` or a page that a build
 * makes. If it is relative, it goes on naming the same place.
 */
export async function rebased(link: Link, { from, to }: Journey, move: Move): Promise<string> {
  const { url, kind } = link
  const { written, path } = splitUrl(url)
  // A bare word may be a keyword of the generator, and a sign in front is a bundler's alias.
  const isPath = /^[^/\\@~$]/.test(path) && /[./]/.test(path) && !isAbsolute(written)
  if (!isPath || kind === 'wiki' || hasPlaceholder(url) || from.base !== undefined) return url
  const file = move.placeOf(resolve(dirname(from.path), path))
  if (from.path === to.path || file === resolve(dirname(to.path), path)) return url

  const namesFile = kind === 'asset' || /\.(?!html?$)\w+$/i.test(path)
  const [old, next] = [await move.before.siteOf(from.path), await move.after.siteOf(to.path)]
  const byAddress = !namesFile && old.root === next.root
  const start = byAddress && (await old.addressOf(from.path))
  const end = byAddress && (await next.addressOf(to.path))
  // An address may climb above the site's root.
  const above = '/-'.repeat(path.split('/').length)
  const way =
    start && end
      ? posix.relative(above + folderOf(end), posix.join(above + folderOf(start), path))
      : wayFrom(dirname(to.path), file)
  const dot = path.startsWith('./') && !way.startsWith('..') ? './' : ''
  const spelled = dot + (way || '.') + (path.endsWith('/') ? '/' : '')
  return url.replace(written, () => encodeLike(written, spelled))
}

export function cannotFollow({ url, kind, start }: Link): { start: number; message: string } {
  const name = kind === 'wiki' ? `[[${url}]]` : `"${url}"`
  return { start, message: `the link to ${name} cannot follow; check it` }
}
