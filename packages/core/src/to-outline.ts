import type { Entry, Identified } from './model.js'
import { link } from './nest.js'
import type { CommonOptions } from './options.js'
import { select } from './select.js'

/** Select, nest and number the headings that a link can reach. */
export function toOutline(headings: readonly Identified[], options: CommonOptions = {}): Entry[] {
  const reachable = select(headings, options).filter((heading) => !heading.unreachable)
  return link(reachable.map(toEntry), options)
}

const details = ['kind', 'detail', 'line', 'column', 'endLine', 'content'] as const

/** The public, plain JSON part of a heading, with no children yet. */
export function toEntry(heading: Identified): Entry {
  const entry: Entry = { level: heading.level, text: heading.text, id: heading.id, children: [] }
  for (const field of details) if (heading[field]) entry[field] = heading[field] as never
  return entry
}
