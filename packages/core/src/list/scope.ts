// Which of a document's headings one of its lists is about.
import { isContentsHeading } from '../conventions.js'
import type { MarkerOptions } from '../marker-options.js'
import type { Heading } from '../model.js'

/** A heading in a quote or a list is `contained`: it neither starts nor ends a section. */
type Scoped = Heading & { contained?: boolean }

/** The headings for a list that has the first `above` of them before it. */
type Scope<H> = (above: number, options?: MarkerOptions) => (H & { isAbove: boolean })[]

/** Gives each list copies of `headings`. Under `section`, those outside its section are unlisted. */
export function scopesOf<H extends Scoped>(headings: readonly H[]): Scope<H> {
  // A long document may have a list in each section, so they share the copies of what they leave out.
  let hidden: ReturnType<Scope<H>> | undefined
  return (above, { section } = {}) => {
    const [from, to] = section ? sectionAround(headings, above) : [0, headings.length]
    const inside = headings
      .slice(from, to)
      // V8 gives each spread copy that gains a field a shape of its own, which slows all that reads them.
      .map((heading, index) => Object.assign({}, heading, { isAbove: from + index < above }))
    if (!section) return inside
    hidden ??= headings.map((heading) => ({ ...heading, isAbove: false, unlisted: true }))
    return hidden.slice(0, from).concat(inside, hidden.slice(to))
  }
}

/** The range of its subsections. A Contents heading only names the list, whose section is its parent. */
function sectionAround(headings: readonly Scoped[], above: number): [from: number, to: number] {
  const lastAbove = (level: number): number =>
    headings.findLastIndex((each, index) => index < above && !each.contained && each.level < level)
  let owner = lastAbove(Infinity)
  if (owner >= 0 && isContentsHeading(headings[owner]!)) owner = lastAbove(headings[owner]!.level)
  const level = headings[owner]?.level ?? 0
  const end = headings.findIndex(
    (each, index) => index >= above && !each.contained && each.level <= level,
  )
  return [owner + 1, end < 0 ? headings.length : end]
}

/**
 * A list's own title is in no list: the Contents heading above it, and the headings in the range
 * `from` to `to`, which stand between its opening marker and the list.
 */
export function unlistTitles(headings: readonly Scoped[], from: number, to: number): void {
  const above = headings.findLast(
    (each, index) => index < from && (!each.contained || isContentsHeading(each)),
  )
  if (above && isContentsHeading(above)) above.unlisted = true
  for (const heading of headings.slice(from, to)) heading.unlisted = true
}
