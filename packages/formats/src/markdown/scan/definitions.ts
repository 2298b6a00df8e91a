import { skipWhitespace } from '../characters.js'
import { labelKey, readDefinition } from '../link-syntax.js'
import { textOf, type Leaf, type Scan } from './blocks.js'

/** Make blocks of the definitions that start `paragraph`, the last block. */
export function splitDefinitions(scan: Scan, paragraph: Leaf): void {
  const { blocks, definitions } = scan
  const { start: base, parent } = paragraph
  const text = textOf(scan.source, paragraph)
  let at = 0
  blocks.pop()
  for (let found; (found = readDefinition(text, at));) {
    const [label, { start, end, next }] = found
    const key = labelKey(label)
    if (!definitions.has(key)) definitions.set(key, text.slice(start, end))
    blocks.push({
      kind: 'definition',
      start: base + at,
      end: base + next,
      parent,
      prefixes: undefined,
      destination: { start: base + start, end: base + end },
    })
    at = skipWhitespace(text, next)
  }
  paragraph.start += at
  if (at < text.length) blocks.push(paragraph)
}
