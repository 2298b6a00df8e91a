import type { Entry, Identified } from './model.js'
import { link } from './nest.js'
import type { CommonOptions } from './options.js'
import { select } from './select.js'

/** Select, nest and number the headings that a link can reach. */
export function toOutline(headings: readonly Identified[], options: CommonOptions = {}): Entry[] {
  const reachable = headings.filter((heading) => !heading.unreachable)
  return toFullOutline(reachable, options)
}

/** The same for a reader of the structure, who wants a heading even if no link can reach it. */
export function toFullOutline(headings: readonly Identified[], options: CommonOptions): Entry[] {
  return link(select(headings, options).map(toEntry), options)
}

const details = ['kind', 'detail', 'line', 'column', 'endLine', 'content'] as const

/** The public, plain JSON part of a heading, with no children yet. */
export function toEntry(heading: Identified): Entry {
  const entry: Entry = { level: heading.level, text: heading.text, id: heading.id, children: [] }
  for (const field of details) if (heading[field]) entry[field] = heading[field] as never
  return entry
}
