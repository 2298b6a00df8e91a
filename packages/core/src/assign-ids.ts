import { stringFrom } from './check.js'
import { openScope } from './id-scope.js'
import type { Heading, Identified } from './model.js'
import type { CommonOptions } from './options.js'
import { github } from './slug/github.js'

/** Facts about the document that the headings alone do not tell. */
export interface IdContext {
  /** The IDs of the document's other elements. */
  taken?: Iterable<string>
  /**
   * A host such as GitHub writes the IDs, so follow it to the letter: an empty slug stays as the
   * host has it, and an explicit ID further down does not move a generated one.
   */
  hosted?: boolean
}

/** Give every heading an ID, in place. Explicit IDs are kept, and generated ones avoid them. */
export function assignIds<H extends Heading>(
  headings: H[],
  { slug = github, prefix = '', reserved = [], scope = openScope() }: CommonOptions = {},
  { taken = [], hosted }: IdContext = {},
): Identified<H>[] {
  for (const id of [...reserved, ...taken]) scope.reserve(id)
  let earlier = scope
  if (!hosted || slug.headingIds) {
    for (const { id } of headings) if (id) scope.reserve(id)
    earlier = openScope()
  }

  for (const heading of headings as Identified<H>[]) {
    heading.generated = !heading.id
    if (heading.id) {
      heading.unreachable = earlier.has(heading.id)
      earlier.reserve(heading.id)
    } else {
      const base = stringFrom('slug', () => slug(heading.slugText ?? heading.text))
      const fallback = hosted ? (slug.whenEmpty ?? '') : 'section'
      heading.id = scope.unique(prefix + (base || fallback), slug)
      heading.unreachable = !heading.id
    }
  }
  return headings as Identified<H>[]
}
