import { keepOnly } from './keep-only.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  // Ruby lowers each letter alone, so a sigma never takes its word-final form.
  const lowered = text.replaceAll('Σ', 'σ').toLowerCase()
  return keepOnly(lowered, '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc} \\t-').replace(/[ \t]/g, '-')
}

/** Jekyll's anchors, which kramdown makes: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const jekyll: SlugStyle = /* @__PURE__ */ Object.assign(slug, { headingIds: true })
