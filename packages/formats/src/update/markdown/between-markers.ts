import type { Block, Container, MarkdownDocument } from '@tocsmith/markdown'
import { lineEndAt, type Span, type Splice } from '@tocsmith/text'
import { isEntry, joinsList } from './entries.js'
import { commentOf, type BlockComment } from './markers.js'
import { fillGap, matters, type Place } from './place.js'
import { isTitle } from './title.js'

/** A line between the markers that stays. */
interface Line extends Span {
  /** Without the prefix of the markers' quote or list item. */
  text: string
  block: Block
}

/** The blank lines and old entries between two lines that stay, or a line and a marker. */
interface Gap extends Span {
  above?: Line
  below?: Line
  entries: string[]
}

/** After a lone `<!-- toc -->` goes the list, and then the marker that lets the next run find it. */
export function afterMarker(source: string, marker: BlockComment, title?: string): Place {
  const prefix = prefixOf(marker.block.parent)
  const stop = commentOf('tocstop', source[marker.start] === '{')
  return {
    head: marker,
    unsettles: !standsAlone(marker),
    isOpen: true,
    entries: [],
    fill(list) {
      if (!list) return []
      const eol = lineEndAt(source, marker.end)
      const lines = ['', ...(title ? [title, ''] : []), ...list.split('\n'), '', stop]
      const text = lines.map((line) => eol + (prefix + line).trimEnd()).join('')
      return [{ start: marker.end, end: marker.end, text }]
    },
  }
}

/** Between two markers the old entries are replaced, and every other line stays. */
export function betweenMarkers(
  document: MarkdownDocument,
  start: BlockComment,
  stop: BlockComment,
  title?: string,
): Place {
  const { source, mdx } = document
  const prefix = prefixOf(start.block.parent)
  const gaps = readGaps(document, start, stop, prefix)
  let index = gaps.findIndex(({ entries }) => entries.length > 0)
  // With no old list to go by: last, but inside any `<details>`.
  if (index < 0) index = gaps.findLastIndex(({ above }) => !above?.text.trim().startsWith('</'))
  const home = gaps[index]!
  // In a block of HTML, entries are no list until a blank line stands above them.
  const inHtml = start.block.end >= stop.start

  function splice(gap: Gap, blocks: string[]): Splice {
    const { text, ...span } = fillGap(source, gap, blocks, prefix)
    return { ...span, text: gap.below ? text : text + prefix }
  }

  function listSplice(list: string): Splice {
    const { above, below } = home
    const titled = title !== undefined && above?.text.trim() !== title
    // Of two titles in a row, neither is surely the list's.
    const replaced = titled && isTitleLine(above) && !isTitleLine(gaps[index - 1]!.above)
    const blocks = titled && title ? [title, list] : [list]
    // Two lists with only a blank line between them are one.
    const afterList = above && above.block.parent !== start.block.parent
    if (afterList && blocks.length === 1) blocks.unshift(commentOf('', mdx))
    if (below && joinsList(below.text)) blocks.push(commentOf('', mdx))
    return splice(replaced ? { ...home, start: gaps[index - 1]!.start } : home, blocks)
  }

  return {
    head: { start: start.start, end: home.start },
    unsettles: !standsAlone(start) || !standsAlone(stop) || home.below !== undefined,
    entries: gaps.flatMap(({ entries }) => entries),
    fill: (list) =>
      gaps
        .filter((gap) => gap.entries.length > 0 || (gap === home && list))
        .map((gap) => (gap === home && list ? listSplice(list) : splice(gap, [])))
        .filter((each) => inHtml || matters(source, each)),
  }
}

function readGaps(
  { source, blocks }: MarkdownDocument,
  start: BlockComment,
  stop: BlockComment,
  prefix: string,
): Gap[] {
  const gaps: Gap[] = [{ start: start.end, end: stop.start, entries: [] }]
  const quotes = start.block.parent?.quotes ?? 0
  const indent = prefix.length - prefix.trimEnd().length
  const lead = new RegExp(`^(?:[ \\t]*>){0,${quotes}} {0,${indent}}`)
  let index = blocks.indexOf(start.block)

  for (const match of source.slice(start.end, stop.start).matchAll(/[^\r\n]+/g)) {
    const text = match[0].replace(lead, '')
    if (!/[^ \t]/.test(text)) continue
    const from = start.end + match.index
    const end = from + match[0].length
    while (index + 1 < blocks.length && blocks[index + 1]!.start < end) index++
    const block = blocks[index]!
    const gap = gaps.at(-1)!
    const isVerbatim = block !== start.block && /^(fence|html|mdx|esm)$/.test(block.kind)
    if (!isVerbatim && isEntry(text)) gap.entries.push(text)
    else {
      gap.below = { start: from, end, text, block }
      gap.end = from
      gaps.push({ start: end, end: stop.start, above: gap.below, entries: [] })
    }
  }
  return gaps
}

/** What a line starts with to stand in `container`. */
function prefixOf(container: Container | undefined): string {
  let prefix = ''
  for (; container; container = container.parent) {
    prefix = (container.kind === 'blockquote' ? '> ' : ' '.repeat(container.width)) + prefix
  }
  return prefix
}

function isTitleLine(line: Line | undefined): boolean {
  return !!line && isTitle(line.block, line.text)
}

function standsAlone({ start, end, block }: BlockComment): boolean {
  return block.start === start && block.end === end
}
