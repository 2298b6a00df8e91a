/** Turns a heading's text into an ID. Any `(text) => string` is one. */
export interface SlugStyle {
  (text: string): string
  /**
   * How a duplicate of `slug` is named: what goes before the count, and the first count.
   * @default [`${slug}-`, 1]
   */
  duplicates?: (slug: string) => [stem: string, first: number]
  /** The ID that the style's own host gives a heading whose slug is empty. */
  whenEmpty?: string
  /** The style's own host reads `{#id}` at the end of a Markdown heading. */
  headingIds?: boolean
}
