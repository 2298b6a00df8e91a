// The rows of a list across files: pages nested by folder, and their headings below them.
import { resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { toHref } from '@tocsmith/core/adapter'
import {
  sortKey,
  toSettings,
  type FileEntry,
  type ListFiles,
  type OutlineOptions,
} from '@tocsmith/formats/internal'
import { once } from '../maps.js'
import type { Sites } from '../sites/sites.js'
import { findPages } from './find-pages.js'
import { linksFrom } from './links.js'
import { readPage, type ListedPage } from './read-page.js'

interface Request {
  sites: Sites
  /** The file that has the list. */
  path: string
  options: OutlineOptions
  marker: Parameters<ListFiles>[0]
  /** Its text without its lists across files. */
  rest: string
}

/** A page, or a folder with the page that stands for it. */
interface Branch {
  name: string
  page?: ListedPage & { url: string }
  children: Map<string, Branch>
}

/** The likeliest first. `_index` is Hugo's. */
const indexNames = [/^_?index\.\w+$/i, /^readme\.\w+$/i]

export async function listFiles(request: Request): Promise<FileEntry[]> {
  const { sites, marker, rest } = request
  const own = resolve(request.path)
  const links = await linksFrom(sites, own, rest)
  if (links.isSummary && (marker.maxDepth ?? 1) > 1) {
    const reason = 'mdBook takes only whole pages in SUMMARY.md; remove "max-depth"'
    throw new TocsmithError('invalid-marker', reason)
  }
  const { slug, prefix, headingIds, root, selector } = request.options
  const settings = toSettings({ slug, prefix, headingIds, root, selector })

  const top: Branch = { name: '', children: new Map() }
  for (const { path, steps } of await findPages(sites.files, own, marker.files)) {
    const url = await links.to(path)
    const page = url && (await readPage(sites, path, settings, marker))
    if (!page) continue
    let branch = top
    for (const name of steps) {
      branch = once(branch.children, name, () => ({ name, children: new Map() }))
    }
    branch.page = { ...page, url }
  }

  function rowsOf(branch: Branch, level: number): FileEntry[] {
    const { name, page } = branch
    // mdBook shows a chapter with no destination as a draft, and refuses an item with no link.
    if (!page) return [{ level, text: name, destination: links.isSummary ? '' : undefined }]
    const headings = page.headings.map(({ depth, text, content, id }) => {
      return { level: level + depth, text, content, destination: page.url + toHref(id) }
    })
    return [{ level, ...page.title, destination: page.url }, ...headings]
  }
  const rowsUnder = (folder: Branch, level: number): FileEntry[] =>
    [...folder.children.values()]
      .sort(byOrder)
      .flatMap((branch) => [...rowsOf(branch, level), ...rowsUnder(branch, level + 1)])

  promoteIndexes(top)
  // The page of the top folder comes first, beside the others.
  return [...(top.page ? rowsOf(top, 1) : []), ...rowsUnder(top, 1)]
}

/** Make each folder's index page the folder's own entry. */
function promoteIndexes(folder: Branch): void {
  const children = [...folder.children.values()]
  const [index] = indexNames.flatMap((pattern) =>
    children.filter(({ name, page }) => page && pattern.test(name)),
  )
  children.forEach(promoteIndexes)
  if (!index) return
  folder.page = index.page
  folder.children.delete(index.name)
}

/** By the front matter: numbers, then text, then pages that say nothing. Equals go by name. */
function byOrder(a: Branch, b: Branch): number {
  const keysOf = ({ name, page, children }: Branch): (string | number)[] => {
    const rank = page?.rank
    const stem = children.size > 0 ? name : name.replace(/\.\w+$/, '')
    const kind = rank === undefined ? 2 : typeof rank === 'number' ? 0 : 1
    const value = typeof rank === 'string' ? sortKey(rank, true) : (rank ?? 0)
    return [kind, value, sortKey(stem, true), name]
  }
  const [one, other] = [keysOf(a), keysOf(b)]
  const at = one.findIndex((key, index) => key !== other[index])
  return at < 0 ? 0 : one[at]! < other[at]! ? -1 : 1
}
