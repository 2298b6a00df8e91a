// The addresses of Docusaurus' pages, from their part's own.
import { join, posix } from 'node:path'
import { toAddress, withoutEnding } from './addresses.js'
import { nameIn, type SiteFiles } from './config/files.js'
import { asText, type Table } from './config/values.js'
import type { Part } from './docusaurus-parts.js'
import { escaped } from './escaped.js'
import { routePattern } from './patterns.js'

export const routeKeys = /\b(?:id|slug|parse_number_prefixes)\b/

export function routeOf({ kind, options }: Part, name: string, frontMatter: Table): string {
  const slug = asText(frontMatter.slug)
  if (kind === 'docs') return routeOfDoc(name, frontMatter, options)
  if (slug !== undefined) return slug
  const page = withoutEnding(name)
  if (kind === 'pages') return page.replace(/(?<=^|\/)index$/, '')
  const dated = /^(.*)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/
  return page.replace(/\/index$/, '').replace(dated, '$2/$3/$4/$1$5')
}

function routeOfDoc(name: string, frontMatter: Table, options: Table): string {
  const slug = asText(frontMatter.slug)
  if (slug?.startsWith('/')) return slug
  const keepsNumbers =
    frontMatter.parse_number_prefixes === false || options.numberPrefixParser === false
  const plain = (step: string): string => (keepsNumbers ? step : withoutNumber(step))

  const folders = withoutEnding(name).split('/')
  const file = folders.pop()!
  const isIndex = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(file.toLowerCase())
  const last = slug ?? (isIndex ? '/' : (asText(frontMatter.id) ?? plain(file)))
  return toAddress(...folders.map(plain), last)
}

/** `01-intro` gives `intro`. What looks like a date or a version stays: `2021-11-notes`, `7.0-api`. */
function withoutNumber(step: string): string {
  return /^\d+[-_.]\d+/.test(step) ? step : step.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '')
}

/** The pages of `part` that are no Markdown: lists, category indexes and React components. */
export async function madeRoutesOf(part: Part, site: string, files: SiteFiles): Promise<RegExp[]> {
  const { kind, folder, route } = part
  const under = (pattern: string): RegExp =>
    new RegExp(`^${escaped(toAddress(route, '/'))}?(?:${pattern})$`)
  const paths = files.under(folder)
  if (kind === 'blog') {
    const lists = '|(?:archive|authors|page|tags)(?:/.*)?|(?:rss|atom)\\.xml|feed\\.json'
    return paths.length > 0 ? [under(lists)] : []
  }
  if (kind === 'pages') {
    return paths
      .map((path) => nameIn(folder, path)!)
      .filter((name) => /\.[jt]sx?$/.test(name) && !/(?:^|\/)_/.test(name))
      .map((name) => routePattern(toAddress(route, withoutEnding(name))))
  }

  const sidebars = [...(files.entriesOf(site)?.keys() ?? [])]
    .filter((name) => /sidebars/i.test(name))
    .flatMap((name) => [join(site, name), ...files.under(join(site, name))])
  const categories = paths.filter((path) => /_category_\.\w+$/.test(path))
  const routes = [under('tags(?:/.*)?')]
  for (const path of [...sidebars, ...categories]) {
    const text = (await files.read(path)) ?? ''
    if (!text.includes('generated-index')) continue
    routes.push(under('category/[^/]+/?'))
    for (const [, slug] of text.matchAll(/\bslug["']?\s*:\s*["'`]?([^"'`\s,}]+)/g)) {
      routes.push(routePattern(posix.join(route, slug!)))
    }
  }
  return routes
}
