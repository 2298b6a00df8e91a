import type { Span } from '@tocsmith/text'
import { skipWhitespace } from './characters.js'
import { labelKey, readDefinition } from './link-syntax.js'
import { textOf, type Block, type Scan } from './blocks.js'

/** A `[label]: destination`. The span is the destination's. */
export interface Definition extends Span {
  label: string
  /** The `labelKey` of the label. */
  key: string
}

interface Definitions {
  list: readonly Definition[]
  textStart: number
}

/** A block's definitions are asked for three times: as links, as targets, and to find its text. */
const known = new WeakMap<Block, Definitions>()

/** The definitions that start a paragraph or a setext heading, and where its text starts. */
export function definitionsOf(source: string, block: Block): Definitions {
  const { start: base } = block
  if ((block.kind !== 'paragraph' && block.kind !== 'setext') || source[base] !== '[') {
    return { list: [], textStart: base }
  }
  if (known.has(block)) return known.get(block)!
  const text = textOf(source, block, base, block.kind === 'setext' ? block.titleEnd : block.end)
  const list: Definition[] = []
  let at = 0
  for (let found; (found = readDefinition(text, at));) {
    const [label, { start, end, next }] = found
    list.push({ label, key: labelKey(label), start: base + start, end: base + end })
    at = skipWhitespace(text, next)
  }
  const definitions = { list, textStart: base + at }
  known.set(block, definitions)
  return definitions
}

/** The destination of each label as written, by `labelKey`. The first definition wins. */
export function destinationsOf({ source, blocks }: Scan): Map<string, string> {
  const destinations = new Map<string, string>()
  for (const block of blocks) {
    if (source[block.start] !== '[') continue
    for (const { key, start, end } of definitionsOf(source, block).list) {
      if (!destinations.has(key)) destinations.set(key, source.slice(start, end))
    }
  }
  return destinations
}
