import { guarded, TocsmithError } from './error.js'
import type { SlugStyle } from './slug/style.js'

/** The IDs that are in use on one page. */
export interface IdScope {
  has(id: string): boolean
  /** Mark `id` as in use, so that no generated ID takes it. */
  reserve(id: string): void
  /** Take `slug`, or the first free suffix of it: `-1`, `-2`, unless `style` counts otherwise. */
  unique(slug: string, style?: SlugStyle): string
}

/** Start a scope in which the IDs of `taken` are already in use. */
export function createIdScope(taken: Iterable<string> = []): IdScope {
  if (typeof taken === 'object' && taken?.[Symbol.iterator]) return openScope(taken)
  const reason =
    'createIdScope takes an array of the IDs in use; give "slug" and "prefix" to the adapter'
  throw new TocsmithError('invalid-input', reason)
}

/** `createIdScope` without its check, which a browser's bundle then does not carry. */
export function openScope(taken?: Iterable<string>): IdScope {
  const ids = new Set(taken)
  // From a suffixed ID to the next count worth trying, so that equal titles are not quadratic.
  const shortcuts = new Map<string, number>()

  return {
    has: (id) => ids.has(id),
    reserve: (id) => void ids.add(id),
    unique(slug, style) {
      let id = slug
      if (ids.has(id)) {
        const [stem, first] = guarded(() => style?.duplicates?.(slug)) ?? [`${slug}-`, 1]
        const passed: string[] = []
        let count = first
        for (; ids.has((id = stem + count)); count = shortcuts.get(id) ?? count + 1) passed.push(id)
        for (const each of passed) shortcuts.set(each, count)
      }
      ids.add(id)
      return id
    },
  }
}
