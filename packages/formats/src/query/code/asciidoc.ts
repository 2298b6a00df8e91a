import { blockAttributes, closingDelimiter } from '@tocsmith/markups/asciidoc'
import { Lines } from '@tocsmith/text'
import type { FoundBlock } from './block.js'

/** `<1>` at the end of a line, which points to a note below the block. */
const CALLOUT = / ?(?:(?:\/\/|#|--|;;) ?)?(?:<(?:\d{1,3}|\.)> ?){1,9}$/

/** Listing blocks, fences, and whatever has the `source` style. */
export function readAsciidocCode(text: string): FoundBlock[] {
  const lines = text.split('\n').map((line) => line.trimEnd())
  const places = new Lines(text)
  const blocks: FoundBlock[] = []
  let source: { lang?: string } | undefined

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!
    const attributes = blockAttributes(line)
    const closing = closingDelimiter(line)
    if (attributes) {
      const lang = /^\[[^,]*, *([^\s,\]=]+) *[,\]]/.exec(line)?.[1]
      if (attributes.style === 'source' || (!attributes.style && lang)) source = { lang }
    }
    // A title, a comment or a blank line may stand between the style and its block.
    if (attributes || (!closing && /^(?:$|\.[^\s.]|\/\/)/.test(line))) continue

    const isCode = !!source || /^(?:-{4}|`)/.test(closing ?? '')
    if (isCode || /^[/.+]/.test(closing ?? '')) {
      const first = closing ? index + 1 : index
      const found = lines.indexOf(closing ?? '', first)
      index = found >= 0 ? found : lines.findLastIndex(Boolean) + 1
      const lang = source?.lang ?? /^```\s*([^\s,]+)/.exec(line)?.[1]
      const code = lines.slice(first, index).map((each) => each.replace(CALLOUT, ''))
      if (isCode) blocks.push({ lang, start: places.startOf(first + 1), lines: code })
    }
    source = undefined
  }
  return blocks
}
