import type { InlineTag } from '@tocsmith/core'
import { inlineTag } from '@tocsmith/core/internal'

// A decorator is named after its element, with this one exception.
const strike = 'strike-through'

/** The element for `mark`: none for an annotation, so that a label never holds a link. */
export function tagsOf(mark: string): InlineTag[] {
  return mark === strike ? ['del'] : inlineTag.test(mark) ? [mark as InlineTag] : []
}

/** The decorator for `tag`: none for a tag that a label cannot have. */
export function marksOf(tag: string): string[] {
  return tag === 'del' ? [strike] : inlineTag.test(tag) ? [tag] : []
}
