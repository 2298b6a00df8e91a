import type { ArbitraryTypedObject } from '@portabletext/types'
import type { Entry } from '@tocsmith/core'
import { createLabel } from '@tocsmith/core/adapter'
import { isObject, stringFrom } from '@tocsmith/core/internal'
import { tagsOf } from './marks.js'
import type { PortableTextTocOptions } from './options.js'
import { withoutStega } from './stega.js'

/** The label of a block, or of a projection whose `text` is a string or an array of strings. */
export function readLabel(
  block: Record<string, unknown>,
  { inlineText }: PortableTextTocOptions,
): Pick<Entry, 'text' | 'content'> {
  const label = createLabel()
  for (const child of [block.children ?? block.text].flat()) {
    const span = isObject(child) ? child : { text: child }
    const isInlineObject = span._type && span._type !== 'span'
    const text = isInlineObject
      ? stringFrom('inlineText', () => inlineText?.(span as ArbitraryTypedObject) ?? '')
      : span.text
    label.add(withoutStega(text), [span.marks].flat().map(withoutStega).flatMap(tagsOf))
  }
  return label.finish()
}
