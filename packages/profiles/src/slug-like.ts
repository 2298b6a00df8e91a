import type { SlugStyle } from '@tocsmith/core'

/** `slugify` as a style that is otherwise like `model`, as in how it counts duplicates. */
export function slugLike(model: SlugStyle, slugify: (text: string) => string): SlugStyle {
  return Object.assign(slugify, { ...model })
}
