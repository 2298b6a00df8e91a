import { keepOnly } from './keep-only.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return keepOnly(text.trim().toLowerCase(), '\\p{Alphabetic}\\p{N}\\s_-').replace(/\s/g, '-')
}

/** mdBook's anchors: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const mdbook: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'section',
  headingIds: true,
})
