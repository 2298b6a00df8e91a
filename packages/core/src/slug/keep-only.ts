/**
 * `text` without the characters outside `kept`, the inside of a character class. It is a string
 * because V8 looks up the Unicode classes of a literal on loading, which every start would pay for.
 */
export function keepOnly(text: string, kept: string): string {
  return text.replace(new RegExp(`[^${kept}]`, 'gu'), '')
}
