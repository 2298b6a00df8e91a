/** How a payload of @vercel/stega starts: four zero-width spaces, then the `{` of its JSON. */
const opening = /\u200b{4}\u200c\ufeff\u200d\ufeff/
const payloadEnd = /[^\u200b-\u200d\ufeff]|$/

/**
 * Any other encoding, such as the older one of sixteen digits: no script needs four of these in a
 * row. Without the upper bound, a run of millions would overflow the matcher's stack.
 */
const invisibleRun = /[\u200b-\u200d\u2060-\u2063\ufeff\u{1d173}-\u{1d17a}]{4,9999}/gu

/** A string without the invisible characters of visual editing. Anything else gives `''`. */
export function withoutStega(value: unknown): string {
  if (typeof value !== 'string') return ''
  // A payload has four characters a byte, so what is left over is the text's own joiner.
  return value
    .split(opening)
    .reduce((text, part) => text + part.slice(part.search(payloadEnd) & -4))
    .replace(invisibleRun, '')
}
