// The footnotes and link definitions of a Markdown file, and the brackets that may refer to them.
import { definitionsOf, labelKey, type Block, type MarkdownDocument } from '@tocsmith/markdown'
import { BLANK, runStart, type Definer, type Document } from '@tocsmith/text'
import type { Splice, Use } from '@tocsmith/text'
import { withoutCodeSpans } from '@tocsmith/text/editing'
import { isMarkdown } from '../pages.js'

export interface Labelled {
  /** As written. A footnote's has its `^`. */
  label: string
  /** The edit that gives it another label, and leaves what a reader sees. */
  relabel(label: string): Splice
}

export interface LabelledTies {
  definers: (Definer & Labelled)[]
  uses: (Use & Labelled)[]
}

export type Scan = Pick<MarkdownDocument, 'source' | 'blocks' | 'jsx'>

/** Nothing for a document in another language. */
export function scanOf({ language, parsed }: Document): Scan | undefined {
  return isMarkdown(language) ? (parsed as Scan) : undefined
}

export function markdownTies({ source, blocks }: Scan): LabelledTies {
  const definers = blocks.flatMap((block, index) =>
    block.kind === 'footnoteDefinition'
      ? [footnoteAt(source, blocks, index)]
      : definitionsIn(source, block),
  )
  const defined = new Set(definers.map(({ key }) => key))
  return { definers, uses: blocks.flatMap((block) => usesIn(source, block, defined)) }
}

function footnoteAt(source: string, blocks: Block[], index: number): Definer & Labelled {
  const note = blocks[index]!
  const start = source.indexOf('[^', note.start)
  const label = source.slice(start + 1, source.indexOf(']:', start))
  const holders = new Set<Block | undefined>([note])
  let end = start + label.length + '[]:'.length
  for (let next = index + 1; blocks[next] && holders.has(blocks[next]!.parent); next++) {
    const block = blocks[next]!
    holders.add(block)
    if ('end' in block) end = block.end
  }
  return { ...labelAt(start, label), start, end, inline: !!note.parent }
}

function definitionsIn(source: string, block: Block): (Definer & Labelled)[] {
  const { list, textStart } = definitionsOf(source, block)
  const heads = list.map(({ start }) => {
    const close = source.lastIndexOf(']:', start - 2)
    let open = source.lastIndexOf('[', close)
    while (source[open - 1] === '\\') open = source.lastIndexOf('[', open - 1)
    return { open, label: source.slice(open + 1, close) }
  })
  return heads.map(({ open, label }, index) => {
    // In a quote, the next line's sign lies between two definitions.
    const between = block.parent ? `${BLANK}>` : BLANK
    const destinationEnd = list[index]!.end + (source[list[index]!.start - 1] === '<' ? 1 : 0)
    const end = runStart(source, between, heads[index + 1]?.open ?? textStart, destinationEnd)
    return { ...labelAt(open, label), start: open, end, inline: !!block.parent }
  })
}

function usesIn(source: string, block: Block, defined: Set<string>): (Use & Labelled)[] {
  if (!('end' in block) || !/^(?:paragraph|atx|setext|table)$/.test(block.kind)) return []
  const base = definitionsOf(source, block).textStart
  const text = withoutCodeSpans(source.slice(base, block.end))
  const uses: (Use & Labelled)[] = []
  for (const match of text.matchAll(/(?<!\\)\[((?:[^\\[\]]|\\[^])+)\]/g)) {
    const [start, end] = [base + match.index, base + match.index + match[0].length]
    const use = { ...labelAt(start, source.slice(start + 1, end - 1)), start, end }
    const [second, secondLabel] = /^\[([^[\]^]*)\]/.exec(source.slice(end, block.end)) ?? []
    const followsText = source[start - 1] === ']' && !isNoteEndingAt(uses.at(-1), start)
    if (use.label.startsWith('^') || followsText) uses.push(use)
    else if (source[end] !== '(' && !(secondLabel && defined.has(labelKey(secondLabel)))) {
      // In `[label]` and `[label][]`, the label is also the text.
      const stop = second === '[]' ? end + second.length : end
      uses.push({ ...use, relabel: (label) => ({ start: end, end: stop, text: `[${label}]` }) })
    }
  }
  return uses
}

function isNoteEndingAt(use: (Use & Labelled) | undefined, offset: number): boolean {
  return use?.end === offset && use.label.startsWith('^')
}

/** A label whose bracket opens at `open`. */
function labelAt(open: number, label: string): Labelled & Pick<Use, 'key'> {
  const span = { start: open + 1, end: open + 1 + label.length }
  return { key: labelKey(label), label, relabel: (text) => ({ ...span, text }) }
}
