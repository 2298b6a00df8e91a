import type { Span } from '@tocsmith/text'
import type { Definition } from '../definition.js'

/** An item of an array, which is listed as `[0]` if it holds a key. */
export function item(index: number, { start, end }: Span): Definition {
  return { kind: 'object', text: `[${index}]`, at: start, start, end, holder: true }
}
