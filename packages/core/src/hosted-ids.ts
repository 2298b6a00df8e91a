import { assignIds } from './assign-ids.js'
import { openScope, type IdScope } from './id-scope.js'
import type { Heading, Identified } from './model.js'
import type { CommonOptions } from './options.js'
import { docusaurus } from './slug/docusaurus.js'
import { hugo } from './slug/hugo.js'
import { jekyll } from './slug/jekyll.js'
import { mdbook } from './slug/mdbook.js'
import { pandoc } from './slug/pandoc.js'
import type { SlugStyle } from './slug/style.js'

/** A heading of a text whose host writes the IDs. */
export interface HostedHeading extends Heading {
  /** The host makes the ID from something that the text does not tell, such as a template tag. */
  idUnknown?: boolean
}

/** Makes the IDs of one page from its slugs. It is told the explicit ones as they come. */
type Counter = Pick<IdScope, 'reserve' | 'unique'>

/** It avoids only the IDs that it has made itself. */
function ignoringExplicitIds(): Counter {
  return { ...openScope(), reserve() {} }
}

/** It avoids nothing: Lap, Lap and Lap 1 give `lap`, `lap-1` and `lap-1`. */
function countingEachSlug(): Counter {
  const counts = new Map<string, number>()
  return {
    reserve() {},
    unique(slug) {
      const count = counts.get(slug) ?? 0
      counts.set(slug, count + 1)
      return count > 0 ? `${slug}-${count}` : slug
    },
  }
}

/** The hosts that can give two headings one ID, which `assignIds` never does. */
function counterOf(style: SlugStyle | undefined): Counter | undefined {
  if (style === docusaurus || style === mdbook) return ignoringExplicitIds()
  if (style === hugo || style === pandoc) return openScope()
  return style === jekyll ? countingEachSlug() : undefined
}

/** Give every heading the ID that the host of `options.slug` gives it, in place. */
export function assignHostedIds<H extends HostedHeading>(
  headings: H[],
  options: CommonOptions,
): Identified<H>[] {
  // A shared scope and reserved IDs are promises of IDs that never collide.
  const counter = options.scope || options.reserved?.length ? undefined : counterOf(options.slug)
  const identified = counter
    ? assignCounted(headings as Identified<H>[], options, counter)
    : assignIds(headings, options, { hosted: true })
  for (const heading of identified) if (heading.idUnknown) heading.unreachable = true
  return identified
}

function assignCounted<H extends Identified>(
  headings: H[],
  { slug, prefix = '' }: CommonOptions,
  counter: Counter,
): H[] {
  const earlier = new Set([''])
  for (const heading of headings) {
    heading.generated = !heading.id
    if (heading.id) counter.reserve(heading.id)
    else {
      const base = slug!(heading.slugText ?? heading.text) || (slug!.whenEmpty ?? '')
      heading.id = counter.unique(prefix + base)
    }
    heading.unreachable = earlier.has(heading.id)
    earlier.add(heading.id)
  }
  return headings
}
