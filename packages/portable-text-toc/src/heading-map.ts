export type HeadingTag = 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6'

/** What a heading component reads of its block. */
export interface HeadingBlock {
  _type: string
  /** Set by `portableTextToc`. */
  id?: string
}

/** A component for each of `h1` to `h6`, as a renderer's `components.block` takes them. */
export function headingMap<Component>(
  create: (tag: HeadingTag) => Component,
): Record<HeadingTag, Component> {
  const tags = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'] as const
  return Object.fromEntries(tags.map((tag) => [tag, create(tag)])) as Record<HeadingTag, Component>
}
