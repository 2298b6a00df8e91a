// How deep the author of a list has chosen to go.
import { flatten, nest, type Nested } from '../nest.js'
import type { ListedHeading } from './items.js'

type Section = Nested<{ level: number; heading: ListedHeading }>

/**
 * `offered` without the levels that a hand-kept list leaves out on purpose. One entry that lacks its
 * subsections may just be behind the text; two or more show a choice.
 */
export function toAuthorsDepth(
  offered: readonly ListedHeading[],
  listed: ReadonlySet<ListedHeading>,
): ListedHeading[] {
  const outline = nest(offered.map((heading) => ({ level: heading.level, heading })))
  const sections = flatten(outline)
  /** The sections that are listed, or hold one that is. */
  const shown = new Set<Section>()
  for (const section of sections.toReversed()) {
    const { heading, children } = section
    if (listed.has(heading) || children.some((child) => shown.has(child))) shown.add(section)
  }
  const hidesAll = ({ children }: Section): boolean =>
    children.length > 0 && !children.some((child) => shown.has(child))

  const childLevels = sections
    .filter((section) => listed.has(section.heading) && hidesAll(section))
    .map(({ children }) => children.at(-1)!.level)
  const leftOut = Math.min(...repeated(childLevels))
  const top = [...listed].reduce((lowest, { level }) => Math.min(lowest, level), Infinity)

  const kept: ListedHeading[] = []
  function keep(section: Section): void {
    const { heading, level, children } = section
    // A title that stands below the list, and above all that it lists, would become its only entry.
    const isTitle = outline.length === 1 && section === outline[0] && level < top
    if (!isTitle) kept.push(heading)
    const isCut = hidesAll(section)
    for (const child of children) if (!isCut || child.level < leftOut) keep(child)
  }
  outline.forEach(keep)
  return kept
}

function repeated(levels: readonly number[]): Set<number> {
  const sorted = levels.toSorted((a, b) => a - b)
  return new Set(sorted.filter((level, index) => level === sorted[index - 1]))
}
