// A link for a page or a target that has moved, in the style in which it was written.
import { dirname, posix, resolve } from 'node:path'
import { hasLinks, hasPlaceholder, splitUrl } from '@tocsmith/formats/internal'
import { nameIn } from '@tocsmith/profiles'
import type { Link, Splice } from '@tocsmith/text'
import { folderOf } from '../sites/address.js'
import type { Page } from '../sites/site.js'
import type { Sites } from '../sites/sites.js'
import { encodeLike, spellingsOf, type Way } from './respell-styles.js'

/** The two ends of a link, among the files as they are at one time. Paths are absolute. */
export interface LinkEnds {
  sites: Sites
  page: Page
  /** A file, or a folder. */
  target: string
}

type Written = Pick<Link, 'url' | 'kind' | 'raw'>

/** These tags take a file's name, which is not percent-encoded. */
const namingTags = /^(?:ref|relref|link|post_url)$/

/**
 * The URL of `link`, which joined the ends `before`, for the ends `after`. Its query and its
 * fragment stay. Nothing unless the site confirms that the new URL leads there.
 */
export async function respell(
  link: Written,
  before: LinkEnds,
  after: LinkEnds,
): Promise<string | undefined> {
  const works = async (url: string): Promise<boolean> =>
    (await targetOf({ ...link, url }, after.page, after.sites)) === after.target
  const site = await before.sites.siteOf(before.page.path)
  const { url, via = '' } = site.expand?.(link.url) ?? { url: link.url }
  const { written, path, fragment } = splitUrl(url)
  const withPath = replacerOf(link.url, written)

  const hasJoined = after.target === after.page.path && before.target !== before.page.path
  if (hasJoined && fragment && withPath && (await works(withPath('')))) return withPath('')
  const stays = (await works(link.url)) ? link.url : undefined
  const overshoots = (await climbsOut(path, after)) && !(await climbsOut(path, before))
  if (!withPath || (stays && !overshoots)) return stays
  for (const spelling of spellingsOf(path, await wayOf(before), await wayOf(after))) {
    const candidate = withPath(namingTags.test(via) ? spelling : encodeLike(written, spelling))
    if (await works(candidate)) return candidate
  }
  return stays
}

/** A browser forgives a `../` too many, but only for as long as the site has no base path. */
async function climbsOut(path: string, { sites, page }: LinkEnds): Promise<boolean> {
  if (!path.includes('../')) return false
  const address = await (await sites.siteOf(page.path)).addressOf(page.path)
  return !!address && posix.join(`.${folderOf(address)}`, path).startsWith('../')
}

/** The file or the folder that a link leads to, whatever its fragment. */
export async function targetOf(
  { url: written, kind, raw }: Written,
  page: Page,
  sites: Sites,
): Promise<string | undefined> {
  const site = await sites.siteOf(page.path)
  const { url, via } = site.expand?.(written) ?? { url: written }
  if (kind === 'wiki' || hasPlaceholder(url)) return undefined
  const destination = splitUrl(url)
  const location = await site.locate({ ...destination, url, kind, raw, via }, page)
  if (location.outcome !== 'found') return undefined
  const start = destination.path.startsWith('/') ? site.root : dirname(page.path)
  return location.path ?? (start && resolve(start, `./${destination.path}`))
}

/** The edit that gives `link` the path of `url`. It ends before the query and the fragment. */
export function pathSplice(source: string, link: Link, url: string): Splice {
  const written = source.slice(link.start, link.end)
  const end = written.search(/\\?\?|\\?(?<!&)#|&(?:num|#0*35|#x0*23);|$/i)
  const path = beforeQuery(url)
  // Quotes in a template tag stay escaped as they were, which a notebook's JSON needs.
  const text = written.includes('\\"') ? path.replaceAll('"', '\\"') : path
  return { start: link.start, end: link.start + end, text }
}

function beforeQuery(url: string): string {
  return url.slice(0, url.search(/[?#]|$/))
}

/** Puts another path where `url` has the path `written`, which may be inside a template tag. */
function replacerOf(url: string, written: string): ((path: string) => string) | undefined {
  const head = beforeQuery(url)
  // A filter may supply the first slash, as in `{{ "a.html" | relative_url }}`.
  const skipped = !head.includes(written) && written.startsWith('/') ? 1 : 0
  const own = written.slice(skipped)
  const quoted = head.search(/["'`]/) + 1
  const start = quoted && head.startsWith(own, quoted) ? quoted : head.lastIndexOf(own)
  if (start < 0) return undefined
  return (path) => url.slice(0, start) + path.slice(skipped) + url.slice(start + own.length)
}

async function wayOf({ sites, page, target }: LinkEnds): Promise<Way> {
  const site = await sites.siteOf(page.path)
  const isFolder = sites.files.kindOf(target) === 'folder'
  const [from, to] = [await site.addressOf(page.path), await addressOf(target, sites, site.root)]
  return {
    root: site.root,
    files: { from: page.path, to: target },
    addresses: from && to && !isFolder ? { from, to } : undefined,
    isFolder,
  }
}

async function addressOf(path: string, sites: Sites, root?: string): Promise<string | undefined> {
  if (hasLinks(path)) return (await sites.siteOf(path)).addressOf(path)
  // A picture among the pages is served where it lies.
  const name = root && nameIn(root, path)
  return name && `/${name}`
}
