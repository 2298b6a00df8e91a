import { github, TocsmithError, type CommonOptions, type Entry } from '@tocsmith/core'
import { assignIds, checkOptions } from '@tocsmith/core/adapter'
import { isObject, toShallowOutline } from '@tocsmith/core/internal'
import { optionChecks, type PortableTextTocOptions } from './options.js'
import { readBody } from './read.js'
import { withoutStega } from './stega.js'

/** Each member of the union `Block`, with an `id` unless it has a field of that name. */
type WithId<Block> = Block extends unknown
  ? 'id' extends keyof Block
    ? Block
    : Block & { id?: string }
  : never

export interface PortableTextTocResult<Block> {
  /** What to render: the input as an array, in which each heading is a copy with its `id`. */
  blocks: WithId<Block>[]
  toc: Entry[]
}

/** Give the headings of Portable Text IDs, and outline it. The input is left unchanged. */
export function portableTextToc<Block extends object>(
  value: readonly (Block | null)[] | Block | null | undefined,
  options?: PortableTextTocOptions,
): PortableTextTocResult<Block> {
  const settings = checkOptions(options, optionChecks)
  const { blocks, headings, taken } = readBody(toArray(value), settings)
  // Keys go through the scope like any slug, since they are unique only within their array.
  if (settings.slug === 'key') {
    settings.slug = String
    for (const heading of headings) {
      heading.slugText = withoutStega(heading.block._key) || github(heading.text)
    }
  }
  const identified = assignIds(headings, settings as CommonOptions, { taken })
  for (const heading of identified) heading.block.id = heading.id
  return {
    blocks: blocks as WithId<Block>[],
    toc: toShallowOutline(identified, settings as CommonOptions),
  }
}

/** Refuses the likely slips: a document in place of its field, a promise, JSON as text. */
function toArray(value: unknown): readonly unknown[] {
  if (value == null) return []
  if (Array.isArray(value) && value.every((item) => typeof (item ?? {}) === 'object')) return value
  if (isObject(value) && !value._id && (value._type ?? value.style)) return [value]
  throw new TocsmithError('invalid-input', 'expected an array of blocks, such as post.body')
}
