import type { SlugStyle } from './style.js'

/** White space, ASCII punctuation and curly quotes. */
const separators = /[\s!-/:-@[-`{-~‘’“”]+/

function slug(text: string): string {
  const words = text
    .normalize('NFKD')
    // eslint-disable-next-line no-control-regex -- VitePress drops control characters and accents
    .replace(/[\u0300-\u036f\0-\x1f]/g, '')
    .split(separators)
    .filter(Boolean)
    .join('-')
    .toLowerCase()
  return /^\d/.test(words) ? `_${words}` : words
}

/** VitePress's anchors: `1. Größe - a_b v2.0` gives `_1-große-a-b-v2-0`. */
export const vitepress: SlugStyle = /* @__PURE__ */ Object.assign(slug, { headingIds: true })
