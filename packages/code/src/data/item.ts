import type { Definition, Span } from '../definition.js'

/** An item of an array, which is listed as `[0]` if it holds a key. */
export function item(index: number, { start, end }: Span): Definition {
  return { kind: 'object', text: `[${index}]`, at: start, start, end, holder: true }
}
