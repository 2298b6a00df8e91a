/** `text` with straight quotes, for comparing titles in a format that curls them. */
export function straighten(text: string): string {
  return text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"')
}
