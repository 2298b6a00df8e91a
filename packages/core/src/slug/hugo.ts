import { keepOnly } from './keep-only.js'
import { lowerEach } from './lower-each.js'
import type { SlugStyle } from './style.js'

function slug(text: string): string {
  const words = keepOnly(text.trim(), '\\p{L}\\p{Nd} _-').replaceAll(' ', '-')
  // Go lowers a letter to one letter, where JavaScript adds a dot.
  return lowerEach(words.replaceAll('İ', 'i'))
}

/** Hugo's anchors: like GitHub's, but without combining marks, so `स्थापना` gives `सथपन`. */
export const hugo: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'heading',
  headingIds: true,
})
