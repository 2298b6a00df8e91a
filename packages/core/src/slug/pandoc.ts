import { lowerEach } from './lower-each.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return lowerEach(text)
    .replace(/[^\p{L}\p{N}\s_.-]/gu, '')
    .trim()
    .replace(/\s+/g, '-')
    .replace(/^\P{L}+/u, '')
}

/** Pandoc's automatic identifiers: `1. Größe - a_b v2.0` gives `größe---a_b-v2.0`. */
export const pandoc: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'section',
  headingIds: true,
})
