import type { Entry, Identified } from './model.js'
import { link, linkShallow } from './nest.js'
import type { CommonOptions } from './options.js'
import { select } from './select.js'

const optionalFields = ['kind', 'detail', 'line', 'column', 'endLine', 'content'] as const

/** Select, nest and number the headings that a link can reach. */
export function toOutline(headings: readonly Identified[], options: CommonOptions = {}): Entry[] {
  return toFullOutline(headings.filter(isReachable), options)
}

/** The same for a format with few levels, whose bundle then does not carry the depth limit. */
export function toShallowOutline(headings: readonly Identified[], options: CommonOptions): Entry[] {
  return linkShallow(select(headings.filter(isReachable), options).map(toEntry), options)
}

/** The same for a reader of the structure, who wants a heading even if no link can reach it. */
export function toFullOutline(headings: readonly Identified[], options: CommonOptions): Entry[] {
  return link(select(headings, options).map(toEntry), options)
}

function isReachable({ unreachable }: Identified): boolean {
  return !unreachable
}

/** The public, plain JSON part of a heading, with no children yet. */
function toEntry(heading: Identified): Entry {
  const entry: Entry = { level: heading.level, text: heading.text, id: heading.id, children: [] }
  for (const name of optionalFields) if (heading[name]) entry[name] = heading[name] as never
  return entry
}
