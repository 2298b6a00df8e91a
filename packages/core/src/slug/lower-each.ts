/** Go, Ruby and Pandoc lower each letter alone, so a sigma never takes its word-final form. */
export function lowerEach(text: string): string {
  return text.replaceAll('Σ', 'σ').toLowerCase()
}
