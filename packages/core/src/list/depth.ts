// How deep the author of a list has chosen to go.
import { flatten, nest, topLevel, type Nested } from '../nest.js'
import type { ListedHeading } from './items.js'

type Section = Nested<{ level: number; heading: ListedHeading }>

/**
 * `offered` without the levels that a hand-kept list leaves out on purpose. One entry that lacks its
 * subsections may just be behind the text; two or more show a choice.
 *
 * Headings far below their parent, as in `###### Returns`, are labels more than sections. A
 * list that has none leaves them out.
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

  const subsections = sections.flatMap(({ children }) => children)
  const levels = new Set(
    subsections.filter(({ heading }) => listed.has(heading)).map(({ level }) => level),
  )
  const cut = sections.filter((section) => listed.has(section.heading) && hidesAll(section))
  const hiddenLevelOf = ({ children }: Section): number => children.at(-1)!.level
  const labels = sections
    .filter(({ heading }) => listed.has(heading))
    .flatMap(({ level, children }) => children.filter((child) => child.level > level + 1))
    .map(({ level }) => level)
    .filter((level) => !levels.has(level))
  const chosen = [...repeated(cut.map(hiddenLevelOf)), ...new Set(labels)]
  const leftOut = Math.min(...chosen)
  const top = topLevel([...listed])

  const kept: ListedHeading[] = []
  function keep(section: Section): void {
    const { heading, level, children } = section
    // A title that stands below the list, and above all that it lists, would become its only entry.
    const isTitle = outline.length === 1 && section === outline[0] && level < top
    if (!isTitle) kept.push(heading)
    const isCut = hidesAll(section)
    for (const child of children) {
      const isLeftOut =
        child.level >= leftOut && !shown.has(child) && (isCut || !levels.has(child.level))
      if (!isLeftOut) keep(child)
    }
  }
  outline.forEach(keep)
  return kept
}

function repeated(levels: readonly number[]): Set<number> {
  const sorted = levels.toSorted((a, b) => a - b)
  return new Set(sorted.filter((level, index) => level === sorted[index - 1]))
}

/** Between markers a list has every level, but for h6 where it has none of several. */
export function withoutLabels(
  offered: readonly ListedHeading[],
  listed: ReadonlySet<ListedHeading>,
): ListedHeading[] {
  const labels = offered.filter(({ level }) => level === 6)
  const isLeftOut = labels.length > 1 && !labels.some((heading) => listed.has(heading))
  return offered.filter(({ level }) => level !== 6 || !isLeftOut)
}
