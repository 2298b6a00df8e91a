import type { SlugStyle } from './style.js'

function slug(text: string): string {
  return (
    text
      .trim()
      .replace(/[^\p{L}\p{Nd} _-]/gu, '')
      .replaceAll(' ', '-')
      // Go lowers each letter alone, and to one letter.
      .replaceAll('Σ', 'σ')
      .replaceAll('İ', 'i')
      .toLowerCase()
  )
}

/** Hugo's anchors: like GitHub's, but without combining marks, so `स्थापना` gives `सथपन`. */
export const hugo: SlugStyle = /* @__PURE__ */ Object.assign(slug, {
  whenEmpty: 'heading',
  headingIds: true,
})
