import { closeSections } from '@tocsmith/core/internal'
import type { Section } from '@tocsmith/text'

/** Each section's parent. A section at the top has none. */
export type Parents = ReadonlyMap<Section, Section | undefined>

export function parentsOf(sections: readonly Section[]): Parents {
  const parents = new Map<Section, Section | undefined>()
  const open: Section[] = []
  for (const section of sections) {
    parents.set(section, section.contained ? open.at(-1) : closeSections(open, section.level))
    if (!section.contained) open.push(section)
  }
  return parents
}

/** The titles from the top of the document down to `section`. */
export function titlesTo(section: Section, parents: Parents): string[] {
  const titles: string[] = []
  for (let at: Section | undefined = section; at; at = parents.get(at)) titles.push(at.text)
  return titles.reverse()
}

/** A heading in a quote or a list is mere text of the section around it, unless it is listed. */
export function isNode({ contained, unlisted }: Section): boolean {
  return !(contained && unlisted)
}
