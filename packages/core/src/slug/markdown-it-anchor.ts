import type { SlugStyle } from './style.js'

/** Half of a surrogate pair, on which `encodeURIComponent` throws. */
const loneSurrogate = /[\ud800-\udfff]/gu

function slug(text: string): string {
  const words = text.trim().toLowerCase().replace(/\s+/g, '-')
  return /^[\w.!~*'()-]*$/.test(words)
    ? words
    : encodeURIComponent(words.replace(loneSurrogate, '\ufffd'))
}

/**
 * markdown-it-anchor's IDs, which are percent-encoded: `Größe?` gives `gr%C3%B6%C3%9Fe%3F`.
 * Its sites read `{#id}` with markdown-it-attrs.
 */
export const markdownItAnchor: SlugStyle = /* @__PURE__ */ Object.assign(slug, { headingIds: true })
