// The addresses of Jekyll's pages, posts and collections.
import { posix } from 'node:path'
import { dayOf, fillIn, markdownEnding, toAddress, withoutEnding } from './addresses.js'
import { asList, asTable, asText, asTexts, at, isTable, type Table } from './config/values.js'
import { globMatcher } from './patterns.js'

const styles: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}
const DAY = 86_400_000

/** What Jekyll takes a file for. */
export interface Source {
  /** From the site's source folder. */
  name: string
  /** `pages`, `posts`, or the label of a collection. */
  type: string
  /** From the folder of its collection. */
  inside: string
}

/** Nothing for a file in `_includes`, `_drafts` or another folder that gives no pages. */
export function sourceOf(name: string, options: Table): Source | undefined {
  const top = toAddress(asText(options.collections_dir) ?? '', '/').slice(1)
  const rest = name.startsWith(top) ? name.slice(top.length) : name
  const post = /^(?:[^_][^/]*\/)*_posts\/(.+)/.exec(rest)
  if (post) return { name, type: 'posts', inside: post[1]! }
  const [, label, inside] = /^_([^/]+)\/(.+)/.exec(rest) ?? []
  if (label && label in collectionsOf(options)) {
    const hasPages = at(collectionsOf(options)[label], 'output') === true
    return hasPages ? { name, type: label, inside: inside! } : undefined
  }
  const isHidden = /(?:^|\/)[_.#~]/.test(name) && !globMatcher(asTexts(options.include))(name)
  return isHidden ? undefined : { name, type: 'pages', inside: name }
}

export function collectionsOf({ collections }: Table): Table {
  if (isTable(collections)) return collections
  return Object.fromEntries(asTexts(collections).map((label) => [label, {}]))
}

export function addressesOf(source: Source, own: Table, options: Table): string[] {
  const frontMatter = { ...defaultsOf(source, options), ...own }
  const pattern = asText(frontMatter.permalink) ?? patternOf(source, options)
  const address = toAddress(fillIn(pattern, tokensOf(source, frontMatter, options)))
  return [address, ...asTexts(frontMatter.redirect_from).map((from) => toAddress(from))]
}

/** The `defaults` that apply. One with a longer path outranks another. */
function defaultsOf({ name, type }: Source, options: Table): Table {
  const pathOf = (row: unknown): string => asText(at(row, 'scope.path')) ?? ''
  const rows = asList(options.defaults)
    .filter((row) => (at(row, 'scope.type') ?? type) === type)
    .filter((row) => /^\.?$/.test(pathOf(row)) || globMatcher([pathOf(row)])(name))
    .sort((a, b) => pathOf(a).length - pathOf(b).length)
  return Object.assign({}, ...rows.map((row) => asTable(at(row, 'values'))))
}

function patternOf({ type, inside }: Source, options: Table): string {
  const named = asText(options.permalink) ?? 'date'
  const style = styles[named] ?? named
  const ending = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? ''
  if (type !== 'pages') {
    const own = asText(at(collectionsOf(options)[type], 'permalink'))
    return own ?? (type === 'posts' ? style : `/:collection/:path${ending}`)
  }
  if (outputEndingOf(inside) !== '.html') return '/:path/:basename:output_ext'
  return posix.parse(inside).name === 'index' ? '/:path/' : `/:path/:basename${ending}`
}

function outputEndingOf(name: string): string {
  if (markdownEnding.test(name)) return '.html'
  return posix
    .extname(name)
    .replace(/^\.s[ac]ss$/, '.css')
    .replace(/^\.coffee$/, '.js')
}

function tokensOf(
  { name, type, inside }: Source,
  frontMatter: Table,
  options: Table,
): Record<string, string> {
  const { dir, name: basename } = posix.parse(inside)
  const output_ext = outputEndingOf(inside)
  if (type === 'pages') return { path: dir, basename, output_ext }

  const title = asText(frontMatter.slug) ?? basename.replace(/^\d{2,4}-\d\d?-\d\d?-/, '')
  const folders = type === 'posts' ? name.split(/\/?_posts\//)[0]!.split('/') : []
  const { category, categories } = frontMatter
  const listed = typeof categories === 'string' ? categories.split(/\s+/) : asTexts(categories)
  const all = [...new Set([...folders, ...asTexts(category), ...listed])]
  return {
    ...dateTokensOf(inZone(asText(frontMatter.date) ?? basename, asText(options.timezone))),
    collection: type,
    path: withoutEnding(inside),
    name: slugOf(basename),
    slug: slugOf(title),
    title: (title.match(/[\p{L}\p{M}\p{Nd}._~!$&'()+,;=@]+/gu) ?? []).join('-'),
    categories: all.join('/').toLowerCase(),
    slugified_categories: all.map(slugOf).join('/'),
    output_ext,
  }
}

/** The site's day at a moment such as `2024-03-09 23:30:00 -0800`. YAML takes no offset for UTC. */
function inZone(date: string, timeZone = 'UTC'): string {
  const moment = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d)(:\d\d)? *(Z|[+-]\d\d:?\d\d)?$/
  const [, day, time, seconds, offset] = moment.exec(date) ?? []
  if (!seconds && !offset) return date
  try {
    // Swedish dates are written as ISO's are.
    return new Intl.DateTimeFormat('sv', { timeZone }).format(
      new Date(`${day}T${time}${offset ?? 'Z'}`),
    )
  } catch {
    // The date or the zone is no real one, which Jekyll reports.
    return date
  }
}

function dateTokensOf(date: string): Record<string, string> {
  const found = dayOf(date)
  if (!found) return {}
  const { year, month, day } = found
  const dayOfYear = (Date.UTC(+year, +month - 1, +day) - Date.UTC(+year, 0, 0)) / DAY
  return {
    ...found,
    short_year: year.slice(2),
    i_month: String(+month),
    i_day: String(+day),
    y_day: String(dayOfYear).padStart(3, '0'),
  }
}

function slugOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).join('-')
}
