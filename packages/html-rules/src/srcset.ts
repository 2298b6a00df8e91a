/** An address in a `srcset`, and the size after it. Commas may be inside an address. */
const candidate = /([\t\n\f\r ,]*)(?!,)([^\t\n\f\r ]*[^\t\n\f\r ,])(?:,+|[^,]*)/gy

/** Where the addresses are in the value of a `srcset`. */
export function srcsetUrls(value: string): { start: number; end: number }[] {
  return Array.from(value.matchAll(candidate), ({ 1: lead, 2: url, index }) => {
    const start = index + lead!.length
    return { start, end: start + url!.length }
  })
}
