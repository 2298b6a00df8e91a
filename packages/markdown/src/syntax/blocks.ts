import type { ParentName } from '@tocsmith/text'
import type { Dialect } from './dialects.js'

/** A block, from its first sign to the end of its last line, without the line end. */
export interface Leaf {
  /**
   * A `paragraph` may start with definitions. `mdx` is a block of JSX tags and expressions.
   * `verbatim` is a formula, or code between template tags.
   */
  kind: 'paragraph' | 'verbatim' | 'table' | 'html' | 'mdx' | 'esm' | 'fence' | 'indented' | 'rule'
  start: number
  end: number
  parent: Container | undefined
  /** Pairs of offsets: the containers' part of each line but the first, where it matters. */
  prefixes: number[] | undefined
}

export interface HeadingBlock extends Omit<Leaf, 'kind'> {
  kind: 'atx' | 'setext'
  level: number
  line: number
  column: number
  titleStart: number
  titleEnd: number
}

/** The start of a block that holds others. They follow it in `Scan.blocks`. */
export interface Container {
  /** A `box` is an admonition or a tab, whose `mark` is `!`, or a term's definition, with `:`. */
  kind: Exclude<ParentName, 'root'> | 'box'
  start: number
  parent: Container | undefined
  /** How many columns its further lines are indented by; for a quote, none. */
  width: number
  /** An item's bullet or the sign after its number; a footnote's key. */
  mark: string
  /** How many quotes it stands in, itself included. */
  quotes: number
}

export type Block = Leaf | HeadingBlock | Container

/** The block structure of a document. */
export interface Scan {
  source: string
  /** The file's language is MDX. */
  mdx: boolean
  /** It is read as MDX, as Docusaurus reads plain Markdown too. */
  jsx: boolean
  dialect: Dialect
  /** In document order. */
  blocks: Block[]
  /** The definition of each footnote, by `labelKey`. */
  footnotes: Map<string, Container>
  /** The offset after the front matter's closing fence, or 0. */
  frontMatterEnd: number
  lineCount: number
}

/**
 * The text of a block, or of a part of it. Tabs stand in for the containers' signs, so that offsets
 * stay true: a tab is white space to Markdown, and no slug has a trace of it.
 */
export function textOf(
  source: string,
  block: Omit<Leaf, 'kind'>,
  start = block.start,
  end = block.end,
): string {
  const { prefixes } = block
  let text = ''
  for (let index = 0; prefixes && index < prefixes.length; index += 2) {
    const from = prefixes[index]!
    if (from < start || from >= end) continue
    text += source.slice(start, from) + '\t'.repeat(prefixes[index + 1]! - from)
    start = prefixes[index + 1]!
  }
  return text + source.slice(start, end)
}

/** Docusaurus takes this fence away. Authors use it to hide JSX from their editor. */
export function isMdxCode(source: string, block: Block): boolean {
  return block.kind === 'fence' && /^`+mdx-code-block\s/.test(source.slice(block.start, block.end))
}
