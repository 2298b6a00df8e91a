import type { MarkerPair } from '@tocsmith/core/adapter'
import type { Block, Container, MarkdownDocument } from '@tocsmith/markdown'
import { lineEndAt, lineEndsIn, runEnd, type Span, type Splice } from '@tocsmith/text'
import { isPlainEntry, joinsList, listMarker } from './entries.js'
import { hasOtherContents, type Judge } from './lists.js'
import { commentOf, type BlockComment } from './markers.js'
import { fillGap, matters, replaceList, type Place } from './place.js'
import { isTitle } from './title.js'

/** A line between the markers. */
interface Line extends Span {
  /** Without the prefix of the markers' quote or list item. */
  text: string
  block: Block
  /** It is a list item with one in-page link and nothing else. */
  isEntry: boolean
}

/** The blank lines and old entries between two lines that stay, or a line and a marker. */
interface Gap extends Span {
  above?: Line
  below?: Line
  entries: Line[]
}

/** After a lone `<!-- toc -->` goes the list, and then the marker that lets the next run find it. */
export function afterMarker(source: string, marker: BlockComment, title?: string): Place {
  const prefix = prefixOf(marker.block.parent)
  const stop = commentOf('tocstop', source[marker.start] === '{')
  return {
    head: marker,
    unsettles: !standsAlone(marker),
    isOpen: true,
    lines: [],
    fill(list) {
      if (!list) return []
      const eol = lineEndAt(source, marker.end)
      const lines = ['', ...(title ? [title, ''] : []), ...list.split('\n'), '', stop]
      const text = lines.map((line) => eol + (prefix + line).trimEnd()).join('')
      return [{ start: marker.end, end: marker.end, text }]
    },
  }
}

/**
 * Between two markers the old entries are replaced, and every other line stays. A table of contents
 * there that has more than entries, such as descriptions, is taken to be kept by hand.
 */
export function betweenMarkers(
  document: MarkdownDocument,
  { start, stop }: Required<MarkerPair<BlockComment>>,
  judge: Judge,
  title?: string,
): Place | 'own-list' {
  const { source } = document
  const prefix = prefixOf(start.block.parent)
  const lines = linesBetween(document, start, stop, prefix)

  const run = listRun(lines, start.block.parent)
  const described = run
    .filter(({ isEntry, text }) => !isEntry && listMarker.test(text))
    .map(({ text }) => text)
  const entriesIn = (some: Line[]): number => some.filter(({ isEntry }) => isEntry).length
  if (entriesIn(run) === entriesIn(lines) && judge(described).entries > 0) {
    const span = { start: run[0]!.start, end: run.at(-1)!.end }
    return {
      head: { start: start.start, end: span.start },
      ...{ unsettles: false, isHandKept: true, lines: withBlanks(source, run) },
      fill: (list) => (list ? replaceList(source, span, list, prefix) : []),
    }
  }
  if (!lines.some(({ isEntry }) => isEntry)) {
    // Other writers can make a list in HTML, or one without links.
    const isForeign = /link(s:0|s:false|:false)/i.test(start.comment)
    const html = lines.filter(({ block }) => block.kind === 'html').map(({ text }) => text)
    if (isForeign || hasOtherContents(html.join(''))) return 'own-list'
  }
  return amongLines(document, { start, stop }, lines, title)
}

/** Between the markers of a list across files, every line of a list is an entry. */
export function betweenFileMarkers(
  document: MarkdownDocument,
  { start, stop }: Required<MarkerPair<BlockComment>>,
): Place {
  const container = start.block.parent
  const isInList = ({ parent }: Block): boolean =>
    parent !== container && parent?.kind === 'listItem'
  const lines = linesBetween(document, start, stop, prefixOf(container))
  for (const line of lines) line.isEntry = isInList(line.block)
  return amongLines(document, { start, stop }, lines)
}

function amongLines(
  { source, mdx }: MarkdownDocument,
  { start, stop }: Required<MarkerPair<BlockComment>>,
  lines: Line[],
  title?: string,
): Place {
  const prefix = prefixOf(start.block.parent)
  const gaps = gapsOf(lines, { start: start.end, end: stop.start })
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

  const filled = gaps.filter(({ entries }) => entries.length > 0)
  const [first, last] = [home.entries[0], home.entries.at(-1)]
  // Entries that are indented as code, or stand in HTML, are not shown as a list.
  const isShown = first !== undefined && first.block.parent !== start.block.parent && !inHtml
  const old = filled.flatMap(({ entries }) => withBlanks(source, entries))
  return {
    head: { start: start.start, end: home.start },
    unsettles: !standsAlone(start) || !standsAlone(stop) || home.below !== undefined,
    lines: isShown ? old : old.map((line) => line.replace(RegExp(`^${indentOf(old[0]!)}`), '')),
    fill(list) {
      const staysInPlace =
        isShown && filled.length === 1 && title === undefined && !touchesList(home)
      if (list && staysInPlace)
        return replaceList(source, { start: first.start, end: last!.end }, list, prefix)
      return gaps
        .filter((gap) => gap.entries.length > 0 || (gap === home && list))
        .map((gap) => (gap === home && list ? listSplice(list) : splice(gap, [])))
        .filter((each) => inHtml || matters(source, each))
    },
  }

  function touchesList({ above, below }: Gap): boolean {
    return [above, below].some((line) => line && line.block.parent !== start.block.parent)
  }
}

function indentOf(line: string): string {
  return line.slice(0, runEnd(line, ' \t'))
}

/** The lines between two markers that are not blank. */
function linesBetween(
  document: MarkdownDocument,
  start: BlockComment,
  stop: BlockComment,
  prefix: string,
): Line[] {
  const { source, blocks } = document
  const lines: Line[] = []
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
    const isVerbatim = block !== start.block && /^(fence|html|mdx|esm)$/.test(block.kind)
    lines.push({
      start: from,
      end,
      text,
      block,
      isEntry: !isVerbatim && isPlainEntry(text, document),
    })
  }
  return lines
}

function gapsOf(lines: readonly Line[], { start, end }: Span): Gap[] {
  const gaps: Gap[] = [{ start, end, entries: [] }]
  for (const line of lines) {
    const gap = gaps.at(-1)!
    if (line.isEntry) gap.entries.push(line)
    else {
      Object.assign(gap, { below: line, end: line.start })
      gaps.push({ start: line.end, end, above: line, entries: [] })
    }
  }
  return gaps
}

/** The lines of the first list among `lines`, unless it holds more than paragraphs. */
function listRun(lines: readonly Line[], container: Container | undefined): Line[] {
  const isInList = ({ block }: Line): boolean => block.parent !== container
  const from = lines.findIndex((line) => isInList(line) && listMarker.test(line.text))
  if (from < 0) return []
  const to = lines.findIndex((line, index) => index > from && !isInList(line))
  const run = lines.slice(from, to < 0 ? undefined : to)
  return run.every(({ block }) => block.kind === 'paragraph') ? run : []
}

/** The text of `lines`, with an empty one wherever blank lines stood between two. */
function withBlanks(source: string, lines: readonly Line[]): string[] {
  return lines.flatMap(({ start, text }, index) =>
    index > 0 && lineEndsIn(source.slice(lines[index - 1]!.end, start)) > 1 ? ['', text] : text,
  )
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
