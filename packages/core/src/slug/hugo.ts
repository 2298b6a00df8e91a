import { keepOnly } from './keep-only.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  const words = keepOnly(text.trim(), '\\p{L}\\p{Nd} _-').replaceAll(' ', '-')
  // Go lowers each letter alone, and to one letter.
  return words.replaceAll('Σ', 'σ').replaceAll('İ', 'i').toLowerCase()
}

/** Hugo's anchors: like GitHub's, but without combining marks, so `स्थापना` gives `सथपन`. */
export const hugo: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'heading',
  headingIds: true,
})
