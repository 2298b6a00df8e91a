// Who links here?
import { basename, resolve } from 'node:path'
import { mayLinkTo, percentDecode, splitUrl } from '@tocsmith/formats/internal'
import { withoutEnding } from '@tocsmith/profiles'
import { once } from '../maps.js'
import type { Page, Site } from '../sites/site.js'
import { linksIn, type LinkFacts } from './link-facts.js'
import type { Resolver } from './resolver.js'
import { targetOf } from './respell.js'

/** A file, or with `id` a heading or an anchor in it. Without `path`, it is the linking text. */
export interface Spot {
  path?: string
  id?: string
  /** Of the links to a file, only those without a fragment count. */
  isBare?: boolean
}

/** For each page, the files that its links lead to. They hold for as long as the resolver does. */
const known = new WeakMap<Resolver, WeakMap<LinkFacts, (string | undefined)[]>>()

/** A quick test, which spares most pages a parse: whether `text`, on `site`, may link to `spot`. */
export function clueTo({ path = '', id }: Spot): (text: string, site: Site) => boolean {
  const name = nameClueOf(path)
  const ids = { ids: new Map<string, string>(), gone: new Set(id === undefined ? [] : [id]) }
  return (text, site) =>
    (hasRoutes(site) || text.includes(name)) && (id === undefined || mayLinkTo(text, ids))
}

/** The indexes of those links of `page` that lead to `spot`. */
export async function backlinksIn(
  page: LinkFacts,
  spot: Spot,
  resolver: Resolver,
): Promise<number[]> {
  const { path, id } = spot
  const { identityOf } = resolver.sites.files.workspace
  const isIt = (file?: string): boolean =>
    file === path || (!!file && !!path && identityOf(file) === identityOf(path))
  const reached = await (id === undefined
    ? filesOf(page, spot, resolver)
    : filesWithId(page, id, resolver))
  return [...reached].filter(([, file]) => isIt(file)).map(([index]) => index)
}

/** For each link that lands on an ID `id`, the file that has it. */
async function filesWithId(
  page: LinkFacts,
  id: string,
  resolver: Resolver,
): Promise<Map<number, string | undefined>> {
  const resolveLink = await resolver.linksOf(page.from, page.targets)
  const folded = (text: string): string => percentDecode(text).toLowerCase()
  const wanted = folded(id)
  const files = new Map<number, string | undefined>()
  for (const [index, link] of linksIn(page).entries()) {
    if (!folded(link.url).includes(wanted)) continue
    const landing = await resolveLink(link)
    if (landing.verdict === 'live' && landing.match?.id === id)
      files.set(index, landing.included ?? landing.file?.path ?? page.from.path)
  }
  return files
}

/** For each link that names a file, that file. */
async function filesOf(
  page: LinkFacts,
  { isBare }: Spot,
  resolver: Resolver,
): Promise<Map<number, string>> {
  const files = new Map<number, string>()
  if (page.from.path === undefined) return files
  const from: Page = { ...page.from, path: resolve(page.from.path) }
  const byPage = once(known, resolver, () => new WeakMap<LinkFacts, (string | undefined)[]>())
  const targets = once(byPage, page, (): (string | undefined)[] => [])
  for (const [index, link] of linksIn(page).entries()) {
    const { written, fragment } = splitUrl(link.url)
    if (!written || (isBare && fragment)) continue
    if (!(index in targets)) targets[index] = await targetOf(link, from, resolver.sites)
    if (targets[index]) files.set(index, targets[index])
  }
  return files
}

/** Whether a link there may reach a file by another name than the file's own. */
function hasRoutes(site: Site): boolean {
  return !!site.addresses
}

/** The longest part of a file's name that no link would escape. An index needs no name at all. */
export function nameClueOf(path: string): string {
  const stem = withoutEnding(basename(path))
  if (/^(?:index|readme)$/i.test(stem)) return ''
  return stem.split(/[^a-z\d-]+/i).reduce((a, b) => (b.length > a.length ? b : a))
}
