/** An address in a `srcset`, and the size after it. Commas may be inside an address. */
const candidate =
  /([\t\n\f\r ,]*)(?!,)([^\t\n\f\r ]*[^\t\n\f\r ,])(?:,+|(?:[^,(]+|\([^)]*\)?){0,99})/gy

/** Where the addresses are in the value of a `srcset`. */
export function* srcsetUrls(value: string): Generator<{ start: number; end: number }, undefined> {
  for (const { 1: lead, 2: url, index } of value.matchAll(candidate)) {
    const start = index + lead!.length
    yield { start, end: start + url!.length }
  }
}
