import { skipSpace } from '../syntax/characters.js'
import { definitionsOf } from '../syntax/definitions.js'
import type { MarkdownDocument } from './document.js'
import { markupTokens } from '../inline/markup.js'
import { inlineTokens, linkTokens } from '../inline/parse.js'
import type { Token } from '../syntax/tokens.js'
import { textOf, type Block, type Leaf } from '../syntax/blocks.js'
import { cellsOf } from '../scan/line-syntax.js'

/** The tokens of a block or a cell, whose offsets count from `base`. */
export interface Passage {
  base: number
  tokens: Token[]
}

/** The text and markup of a block, if its source holds a match of `clue`. Code has none. */
export function passagesOf(document: MarkdownDocument, block: Block, clue?: RegExp): Passage[] {
  if (!('end' in block)) return []
  if (clue && !clue.test(document.source.slice(block.start, block.end))) return []
  return readPassages(document, block, inlineTokens)
}

/** The same with only the tokens that links and anchors are made of. */
export function linkPassagesOf(document: MarkdownDocument, block: Block): Passage[] {
  return readPassages(document, block, linkTokens)
}

function readPassages(
  document: MarkdownDocument,
  block: Block,
  tokensOf: typeof linkTokens,
): Passage[] {
  const { source, entities } = document
  const inline = (base: number, text: string): Passage => ({
    base,
    tokens: tokensOf(text, document, base),
  })
  switch (block.kind) {
    case 'atx':
    case 'setext':
      return [inline(block.titleStart, textOf(source, block, block.titleStart, block.titleEnd))]
    case 'paragraph': {
      const { textStart } = definitionsOf(source, block)
      return [inline(textStart, textOf(source, block, textStart))]
    }
    case 'table':
      return cellTexts(source, block).map(([base, text]) => inline(base, text))
    case 'html':
    case 'mdx': {
      const tokens = markupTokens(textOf(source, block), block.kind === 'mdx', entities)
      return [{ base: block.start, tokens }]
    }
    default:
      return []
  }
}

function cellTexts(source: string, table: Leaf): [base: number, text: string][] {
  const text = textOf(source, table)
  const rows = [...text.matchAll(/[^\r\n]+/g)].map(({ 0: row, index }) =>
    cellsOf(text, { start: skipSpace(text, index), end: index + row.length }),
  )
  // Cells beyond the head's are not shown.
  const cells = rows.flatMap((row) => row.slice(0, rows[0]!.length))
  return cells.map(({ start, end }) => [table.start + start, text.slice(start, end)])
}
