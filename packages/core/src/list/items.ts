// A table of contents that a document already has, in terms that text and mdast can both give.
import type { Heading, Identified } from '../model.js'
import { flatten } from '../nest.js'
import type { CommonOptions } from '../options.js'

/** An item of that list. Adapters add what they need to write it back. */
export interface OldItem<Self> {
  /** The text of its first link, without a section number that the heading lacks. */
  label?: string
  /** The decoded fragment of that link, if it leads into this very page. */
  fragment?: string
  /** The same as a URL has it, which a browser tries first: an ID may itself be percent-encoded. */
  encoded?: string
  /** It has words of the author's beside the link, or has no link. */
  hasProse: boolean
  children: Self[]
}

export interface ListedHeading extends Identified {
  /** It comes before the list, or is the list's own title. */
  isAbove?: boolean
  /** The IDs of the anchors that stand at it. */
  anchors?: string[]
}

/** An item of the list as it should be. One with neither `old` nor `heading` is a skipped level. */
export interface Item<Old> {
  old?: Old
  heading?: ListedHeading
  /** The old link no longer reaches `heading`. */
  needsTarget?: boolean
  /** The old label is to give way to the title of `heading`. */
  needsLabel?: boolean
  /** The heading's place in the outline, such as `2.1`. */
  number?: string
  children: Item<Old>[]
}

/** Titles and IDs that differ only in case and punctuation have the same letters. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** An item with nothing of its own, which only holds the entries below a skipped level. */
export function isFiller({ label, hasProse }: OldItem<unknown>): boolean {
  return label === undefined && !hasProse
}

/** How much of a list is a table of contents. */
export interface Likeness {
  /** Its items, without the fillers. */
  items: number
  /** Those that link into the page, and so name one of the headings. */
  entries: number
  /** Those that are one in-page link, live or dead, and nothing else. */
  links: number
}

/** It goes by titles too, so the answer holds whatever slug style a list was made for. */
export function likenessTo(
  headings: readonly Heading[],
): <Old extends OldItem<Old>>(list: readonly Old[]) => Likeness {
  const names = new Set(headings.flatMap(({ text, id = '' }) => [lettersOf(text), lettersOf(id)]))
  names.delete('')
  return (list) => likenessOf(list, names)
}

function likenessOf<Old extends OldItem<Old>>(list: readonly Old[], names: Set<string>): Likeness {
  const items = flatten(list).filter((item) => !isFiller(item))
  const entries = items.filter(
    ({ label = '', fragment }) =>
      fragment !== undefined && [label, fragment].some((name) => names.has(lettersOf(name))),
  )
  const links = items.filter(({ fragment, hasProse }) => fragment !== undefined && !hasProse)
  return { items: items.length, entries: entries.length, links: links.length }
}

/** Whether a list under a Contents heading is the table of contents, however stale. */
export function isContentsList({ items, entries, links }: Likeness): boolean {
  return entries > 0 || links > items / 2
}

/** Whether a list has in-page links and nothing else, so that replacing it loses no words. */
export function isAllLinks<Old extends OldItem<Old>>(list: readonly Old[]): boolean {
  const { items, links } = likenessOf(list, new Set())
  return items > 0 && links === items
}

export interface ListContext {
  /** Every heading of the document. */
  headings: readonly ListedHeading[]
  options: CommonOptions & { all?: boolean; mayGoDeeper?: boolean }
  /** Whether something other than a heading has this ID. */
  isAnchor(id: string): boolean
  /** The list has no markers, so what it has and what it leaves out are its author's choice. */
  isHandKept: boolean
  /** No option says how deep the list goes, so it may show that itself. */
  keepsDepth: boolean
  /** After an edit: the former title of each renamed heading, by its new ID. Other labels stay. */
  renamed?: ReadonlyMap<string, string>
}
