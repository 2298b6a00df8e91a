import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return (
    text
      // Ruby lowers each letter alone, so a sigma never takes its word-final form.
      .replaceAll('Σ', 'σ')
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
      .replace(/[ \t]/g, '-')
  )
}

/** Jekyll's anchors, which kramdown makes: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const jekyll: SlugStyle = /* @__PURE__ */ Object.assign(slug, { headingIds: true })
