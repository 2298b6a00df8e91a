import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{N}\p{White_Space}_-]/gu, '')
    .replace(/\p{White_Space}/gu, '-')
}

/** mdBook's anchors: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const mdbook: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'section',
  headingIds: true,
})
