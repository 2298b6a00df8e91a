import { closeSections, straighten } from '@tocsmith/core/internal'
import type { Document, Section } from '@tocsmith/text'
import type { Intended } from './draft.js'

/** Why `result` does not have the intended outline; nothing if it does. */
export function findFault(intended: readonly Intended[], result: Document): string | undefined {
  const { headings, language } = result
  const [wanted, found] = [nestingOf(intended), nestingOf(headings)]
  const differs = (one: Intended, other?: Section): boolean =>
    !other || (!one.hasMarkup && comparable(one.text) !== comparable(other.text))
  const at = intended.findIndex((each, index) => differs(each, headings[index]))
  const misplaced = wanted.findIndex((depth, index) => depth !== found[index])
  const read = `${language.title} would then`
  if (at >= 0 && headings.length <= intended.length) {
    return `${read} not read "${intended[at]!.text}" as a heading; look for markup that is left open`
  }
  const extra = headings[at < 0 ? intended.length : at]
  if (extra) return `${read} read "${extra.text}" as a heading; look for markup that is left open`
  if (misplaced >= 0) return `${read} put "${intended[misplaced]!.text}" under another parent`
  const twice = headings.find((each, index) => repeatsId(each) && !intended[index]!.origin)
  return twice && `the ID "${twice.id}" would be there twice; remove it from the section first`
}

/** A format may curl quotes, a rename keeps an `{#id}`, and an array's item is called by its place. */
function comparable(title: string): string {
  return straighten(title)
    .replace(/ \{#[^{}]+\}$/, '')
    .replace(/^\[\d+\]$/, '[]')
}

function repeatsId({ generated, unreachable }: Section): boolean {
  return !generated && !!unreachable
}

/** Levels in reStructuredText and LaTeX depend on the other headings; depths do not. */
function nestingOf(headings: readonly Pick<Intended, 'level' | 'contained'>[]): number[] {
  const open: { level: number }[] = []
  return headings.map((heading) => {
    if (heading.contained) return 0
    closeSections(open, heading.level)
    return open.push(heading)
  })
}
