/**
 * The link to the element whose ID is `id`. Letters of other scripts stay readable; what a URL,
 * an HTML attribute or a Markdown destination would misread is percent-encoded, and so is `:~:`,
 * which browsers cut from a fragment.
 */
export function toHref(id: string): string {
  // `encodeURIComponent` leaves these three as they are.
  const encode = (character: string): string =>
    '()~'.includes(character)
      ? `%${character.charCodeAt(0).toString(16).toUpperCase()}`
      : encodeURIComponent(character)
  return `#${id.replace(/[\p{Cc}\s"%&()<>\\`]|(?<=:)~(?=:)/gu, encode)}`
}
