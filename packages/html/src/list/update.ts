import { renderHtml, type CommonOptions, type Entry, type NavOptions } from '@tocsmith/core'
import { toOutline, type Identified } from '@tocsmith/core/adapter'
import { hasToken, readLabel, type HtmlHeading } from '@tocsmith/html-rules'
import type { Splice } from '@tocsmith/text'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import { escapeTemplateSigns } from '../template/tags.js'
import { allEntries, type OldEntry, type OldList } from './old-list.js'
import { headingsAt, listSplice, type ListPlace } from './places.js'
import { restyle } from './restyle.js'

export interface ListOptions extends CommonOptions, NavOptions {
  /** After an edit: by ID, the titles that the headings had. A label that showed one follows. */
  formerTitles?: ReadonlyMap<string, string>
}

type Headings = readonly Identified<HtmlHeading<HtmlNode>>[]

const number = /^\d+(\.\d+)*[.)]? /

/** The edit that brings one place up to date, unless it is. What no option sets stays as it was. */
export function updateList(
  source: string,
  place: ListPlace,
  headings: Headings,
  given: ListOptions,
): Splice | undefined {
  const { old, list } = place
  // The title that an option gives is that of the page's own contents.
  const options = {
    ...given,
    ...(place.options?.section && { title: undefined }),
    ...place.options,
  }
  const wasNumbered = !!old && isNumbered(old, headings, options)
  const { numbered = wasNumbered, title = titleIn(list) } = options
  const outline = toOutline(headingsAt(place, headings), { ...options, numbered })

  const keepsTitle = (title ?? '') === (titleIn(list) ?? '')
  if (old && !isGenerated(source, list) && keepsTitle && outline.length > 0) {
    const renumbered = numbered !== wasNumbered
    const outdated = (own: OldEntry, entry: Entry): boolean =>
      renumbered || isOutdated(own, entry, place, options)
    return updateByHand(source, old, outline, options.ordered, outdated)
  }

  const { ordered = old?.element.name === 'ol', label, classNames } = options
  const nav = renderHtml(outline, { ordered, title, label, classNames })
  const splice = listSplice(place, nav)
  const present = source.slice(splice.start, splice.end)
  const isCurrent = present === splice.text || (present === nav && !escapesSigns(source, headings))
  return isCurrent ? undefined : splice
}

function updateByHand(
  source: string,
  old: OldList,
  outline: Entry[],
  ordered: boolean | undefined,
  isOutdated: (own: OldEntry, entry: Entry) => boolean,
): Splice | undefined {
  const matches = (olds: OldEntry[], entries: Entry[]): boolean =>
    olds.length === entries.length &&
    olds.every((own, index) => {
      const entry = entries[index]!
      const isSame = entry.text ? leadsTo(own, entry) && !isOutdated(own, entry) : !own.link
      return isSame && matches(own.children, entry.children)
    })
  const { name, start, end } = old.element
  const keepsTag = ordered === undefined || ordered === (name === 'ol')
  if (keepsTag && matches(old.entries, outline)) return undefined
  const text = restyle(source, old, outline, {
    ordered: keepsTag ? undefined : ordered,
    isOutdated,
  })
  return { start, end, text }
}

/** A browser tries a fragment as it is written, and then decoded. */
function leadsTo({ href, id }: OldEntry, entry: Pick<Entry, 'id'>): boolean {
  return id === entry.id || href === `#${entry.id}`
}

/** A label is the author's own, unless it showed a title that an edit changed, or we wrote it. */
function isOutdated(
  { link }: OldEntry,
  { id, text }: Entry,
  { list }: ListPlace,
  { formerTitles }: ListOptions,
): boolean {
  const label = readLabel(link!, htmlTree).text
  const shows = (title?: string): boolean => label === title || label.replace(number, '') === title
  return !shows(text) && (isOurs(list) || shows(formerTitles?.get(id)))
}

/** It has the `<nav>` of `renderHtml`, though a formatter may have laid it out since. */
function isOurs(list: HtmlNode | undefined): boolean {
  const labelled = list?.name === 'nav' && list.attribute('aria-label') !== undefined
  return labelled && hasToken(list.attribute('class'), /^toc$/)
}

/** It is markup that `renderHtml` could have written, to the letter. */
function isGenerated(source: string, list: HtmlNode | undefined): boolean {
  if (!list || !isOurs(list)) return false
  const html = source.slice(list.start, list.end)
  const foreign = /[\r\n]|\s<\/?(li|[uo]l)|<(li|[uo]l)\s|<a (?!href="[^"]*">)/
  return /^<nav class="toc" aria-label="[^"]*"></.test(html) && !foreign.test(html)
}

/** The line above the entries of an old list. */
function titleIn(list: HtmlNode | undefined): string | undefined {
  const first = list?.children.find(({ name }) => name)
  return first && /^(p|h\d)$/.test(first.name!) ? readLabel(first, htmlTree).text : undefined
}

/** Whether the entries start with numbers that their headings do not have. */
function isNumbered(old: OldList, headings: Headings, { formerTitles }: ListOptions): boolean {
  const entries = allEntries(old).filter(({ link }) => link)
  if (!entries.every(({ text }) => number.test(text))) return false
  if (entries[0]!.link!.children[0]?.attribute('class') === 'toc-number') return true
  const titles = formerTitles ?? new Map(headings.map(({ id, text }) => [id, text]))
  return entries.some(({ id, text }) => {
    const title = titles.get(id!)
    return title !== undefined && (!number.test(title) || text.replace(number, '') === title)
  })
}

/** Whether the author took care that a title opens no template tag. */
function escapesSigns(source: string, headings: Headings): boolean {
  const added = (text: string): number => escapeTemplateSigns(text).length - text.length
  return headings.some(({ text, node }) => added(text) > added(source.slice(node.start, node.end)))
}
