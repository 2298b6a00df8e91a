// Paths for a link that is being written. Each is offered only if the site confirms it.
import { dirname, join, posix } from 'node:path'
import { hasLinks, percentDecode } from '@tocsmith/formats/internal'
import type { Link } from '@tocsmith/text'
import { once } from '../maps.js'
import { wayFrom } from '../paths.js'
import { folderOf } from '../sites/address.js'
import type { Page, Site } from '../sites/site.js'
import type { Sites } from '../sites/sites.js'
import { encodeLike } from './respell-styles.js'
import { targetOf } from './respell.js'

/** The page in which a link is written, and the kind of that link. */
export interface Writing extends Pick<Link, 'kind' | 'raw'> {
  page: Page
  sites: Sites
}

/** What may follow a slash in a link's path. */
export interface Step {
  /** Decoded. A folder's ends in a slash. */
  name: string
  /** The same, as a URL needs it. */
  written: string
}

/** A step, and the rest of some paths that start with it. One that works is enough. */
type Candidate = [name: string, rests: string[]]

/** How many files of a folder are tried before it counts as one that no link can enter. */
const MAX_TRIED = 20

const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules'

/** The steps that can follow `lead`, which is empty or ends in a slash. */
export async function stepsAfter(lead: string, writing: Writing): Promise<Step[]> {
  const { page, sites } = writing
  const site = await sites.siteOf(page.path)
  const path = percentDecode(lead)
  const byFile = fileSteps(path, site, writing)
  const byAddress = writing.kind === 'asset' ? [] : await addressSteps(path, site, page)
  // Authors mostly name a file beside their page, and an address from the root.
  const candidates = path.startsWith('/') ? [...byAddress, ...byFile] : [...byFile, ...byAddress]

  const steps = new Map<string, Step>()
  const reached = new Set<string>()
  for (const [name, rests] of candidates) {
    if (steps.has(name)) continue
    for (const rest of rests.slice(0, MAX_TRIED)) {
      const target = await fileOf(lead + encodeLike('', name + rest), writing)
      if (!target || (!rest && reached.has(target))) continue
      if (!rest) reached.add(target)
      steps.set(name, { name, written: encodeLike('', name) })
      break
    }
  }
  return [...steps.values()]
}

/** A path from the page to the page `target`, if there is one. */
export async function pathTo(target: string, writing: Writing): Promise<string | undefined> {
  const { page, sites } = writing
  const site = await sites.siteOf(target)
  const address = await site.addressOf(target)
  const byFile = wayFrom(dirname(page.path), target)
  for (const path of [byFile, ...(address ? withAndWithoutBase(address, site) : [])]) {
    const written = encodeLike('', path)
    if ((await fileOf(written, writing)) === target) return written
  }
  return undefined
}

function fileOf(url: string, { page, sites, kind, raw }: Writing): Promise<string | undefined> {
  return targetOf({ url, kind, raw }, page, sites)
}

function withAndWithoutBase(address: string, { base = '/' }: Site): string[] {
  return base === '/' ? [address] : [address, base + address.slice(1)]
}

function fileSteps(path: string, site: Site, { page, sites, kind }: Writing): Candidate[] {
  const { root, statics = [], base = '/' } = site
  const inSite = path.startsWith(base) ? path.slice(base.length) : path
  const folders = path.startsWith('/')
    ? [root ?? [], statics].flat().map((top) => join(top, inSite))
    : [join(dirname(page.path), path)]
  const entriesOf = (folder: string): [string, string][] =>
    [...(sites.files.entriesOf(folder) ?? [])].filter(
      ([name]) => !isHidden(name) && !(kind === 'asset' && hasLinks(name)),
    )

  /** Some of the files under `folder`, nearest first. The loop meets the folders that it adds. */
  function someUnder(folder: string): string[] {
    const [files, ways] = [[] as string[], ['']]
    for (const way of ways) {
      for (const [name, type] of entriesOf(join(folder, way))) {
        if (type === 'file') files.push(way + name)
        else if (ways.length < MAX_TRIED) ways.push(`${way}${name}/`)
      }
      if (files.length >= MAX_TRIED) break
    }
    return files
  }

  return folders.flatMap((folder) =>
    entriesOf(folder).map(([name, type]): Candidate => {
      return type === 'folder' ? [`${name}/`, someUnder(join(folder, name))] : [name, ['']]
    }),
  )
}

async function addressSteps(path: string, site: Site, page: Page): Promise<Candidate[]> {
  const own = await site.addressOf(page.path)
  const isRooted = path.startsWith('/')
  if (!site.addresses || !(own || isRooted)) return []
  const folder = isRooted ? path : posix.join(folderOf(own!), path)
  const rests = new Map<string, string[]>()
  for (const address of await site.addresses()) {
    for (const each of isRooted ? withAndWithoutBase(address, site) : [address]) {
      const [, name, rest] = /^([^/]+\/?)(.*)/.exec(each.slice(folder.length)) ?? []
      if (!name || !each.startsWith(folder)) continue
      once(rests, name, () => []).push(rest!)
    }
  }
  return [...rests]
}
