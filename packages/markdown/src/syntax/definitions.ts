import type { Span } from '@tocsmith/text'
import { skipWhitespace } from './characters.js'
import { labelKey, readDefinition } from './link-syntax.js'
import { textOf, type Block, type Scan } from './blocks.js'

/** A `[label]: destination`. The span is the destination's. */
export interface Definition extends Span {
  label: string
}

/** The definitions that start a paragraph or a setext heading, and where its text starts. */
export function definitionsOf(
  source: string,
  block: Block,
): { list: Definition[]; textStart: number } {
  const { start: base } = block
  const list: Definition[] = []
  let at = 0
  if ((block.kind === 'paragraph' || block.kind === 'setext') && source[base] === '[') {
    const text = textOf(source, block, base, block.kind === 'setext' ? block.titleEnd : block.end)
    for (let found; (found = readDefinition(text, at));) {
      const [label, { start, end, next }] = found
      list.push({ label, start: base + start, end: base + end })
      at = skipWhitespace(text, next)
    }
  }
  return { list, textStart: base + at }
}

/** The destination of each label as written, by `labelKey`. The first definition wins. */
export function destinationsOf({ source, blocks }: Scan): Map<string, string> {
  const destinations = new Map<string, string>()
  for (const block of blocks) {
    if (source[block.start] !== '[') continue
    for (const { label, start, end } of definitionsOf(source, block).list) {
      const key = labelKey(label)
      if (!destinations.has(key)) destinations.set(key, source.slice(start, end))
    }
  }
  return destinations
}
