import { keepOnly } from './keep-only.js'
import { lowerEach } from './lower-each.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return keepOnly(lowerEach(text), '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc} \\t-').replace(
    /[ \t]/g,
    '-',
  )
}

/** Jekyll's anchors, which kramdown makes: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const jekyll: SlugStyle = /* @__PURE__ */ Object.assign(slug, { headingIds: true })
