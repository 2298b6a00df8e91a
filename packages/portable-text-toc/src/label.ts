import type { ArbitraryTypedObject } from '@portabletext/types'
import type { Entry } from '@tocsmith/core'
import { createLabel, invalidOption } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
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
    const text = (isInlineObject ? inlineText?.(span as ArbitraryTypedObject) : span.text) ?? ''
    if (isInlineObject && typeof text !== 'string') {
      throw invalidOption('option "inlineText" must return a string')
    }
    label.add(withoutStega(text), [span.marks].flat().map(withoutStega).flatMap(tagsOf))
  }
  return label.finish()
}
