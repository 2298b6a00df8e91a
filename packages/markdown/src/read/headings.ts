import type { Identified } from '@tocsmith/core/adapter'
import { assignHostedIds } from '@tocsmith/core/internal'
import { Lines, type Settings, type SourceHeading } from '@tocsmith/text'
import type { MarkdownDocument } from './document.js'
import { attributeOf } from '../syntax/tokens.js'
import { passagesOf } from './passages.js'
import { findHeadingTags, readRawHeadings, type RawHeading } from './raw-headings.js'
import { textOf, type Block, type HeadingBlock } from '../syntax/blocks.js'
import { dialectOf } from '../syntax/dialects.js'
import { attributeLineId } from './explicit-id.js'
import { labelOf } from './label.js'
import { slugTextOf } from './slug-text.js'
import { isOmit, readTitle } from './title.js'

/** A heading, with the offsets that rewriting it takes. */
export interface MarkdownHeading extends SourceHeading {
  syntax: 'atx' | 'setext' | 'html'
  /** From the first `#`, the title's first character or the start tag… */
  start: number
  /** …to the end of the line, of the underline or of the end tag. */
  end: number
  /** The title as written: without closing hashes, or an `{#id}` and comments at its end. */
  titleStart: number
  titleEnd: number
  /** Whether the ID is made from the title, once IDs are given. */
  generated?: boolean
  unreachable?: boolean
  /** The ID is made from a template tag, so no list can link to it. */
  idUnknown?: boolean
}

/** Give `headings` the IDs that the host of their dialect gives them, in place. */
export function assignMarkdownIds<H extends SourceHeading>(
  headings: H[],
  settings: Settings,
): Identified<H>[] {
  return assignHostedIds(headings, { ...settings, slug: dialectOf(settings).slug })
}

/** Every heading of a document, in order. */
export function readHeadings(document: MarkdownDocument, settings: Settings): MarkdownHeading[] {
  const { source, blocks, entities, dialect } = document
  const headings: MarkdownHeading[] = []
  const parents: readonly string[] = [settings.parents ?? 'root'].flat()
  const tags = findHeadingTags(source)
  let lines: Lines | undefined
  const locate = (offset: number): { line: number; column: number } =>
    (lines ??= new Lines(source)).locate(offset)

  for (let index = 0, tag = 0; index < blocks.length; index++) {
    const block = blocks[index]!
    while (tag < tags.length && tags[tag]! < block.start) tag++
    if (block.kind === 'atx' || block.kind === 'setext') {
      add(fromBlock(block, index), block, omitAbove(index))
    } else if (tag < tags.length && 'end' in block && tags[tag]! < block.end) {
      for (const raw of readRawHeadings(document, index)) {
        const heading = fromRaw(raw)
        if (heading) add(heading, block, raw.omit ?? (raw.first ? omitAbove(index) : undefined))
      }
    }
  }
  return headings

  function add(heading: MarkdownHeading, { parent }: Block, omit: number | undefined): void {
    if (omit !== undefined) heading.startLine = locate(omit).line
    // Like a quote, a box is an aside.
    const place =
      parent?.kind === 'box' || heading.contained ? 'blockquote' : (parent?.kind ?? 'root')
    heading.unlisted ||= omit !== undefined || !parents.includes(place)
    heading.contained = place !== 'root'
    headings.push(heading)
  }

  function fromBlock(block: HeadingBlock, index: number): MarkdownHeading {
    const { titleStart } = block
    const title = readTitle(textOf(source, block, titleStart, block.titleEnd), titleStart, document)
    const hasLines = dialect.attributeLines && dialect.headingIds
    const id = (hasLines ? attributeLineId(document, index) : undefined) ?? title.id
    return {
      level: block.level,
      text: title.text,
      content: title.content,
      id,
      idUnknown: title.templated && !id,
      slugText: title.slugText,
      unlisted: title.omitted,
      contained: !!dialect.chunks && isCalloutTitle(index),
      line: block.line,
      column: block.column,
      // Set later. Adding them then would change the object's shape, which is slow.
      endLine: undefined,
      generated: undefined,
      unreachable: undefined,
      syntax: block.kind,
      start: block.kind === 'setext' ? titleStart : block.start,
      end: block.end,
      titleStart,
      titleEnd: titleStart + title.length,
    }
  }

  function fromRaw({ tag, tokens, start, end, title }: RawHeading): MarkdownHeading | undefined {
    // GitHub slugs a raw heading whatever its `id`. MDX and the other hosts leave it as it is.
    const slugged = !document.jsx && dialect.rawHeadings
    const id = slugged ? undefined : attributeOf(tag, 'id', entities)
    if (!slugged && !id) return undefined
    const { text, content } = labelOf(tokens, entities)
    const slugText = slugTextOf(tokens, document)
    const unlisted = tokens.some(isOmit) || attributeOf(tag, 'data-toc', entities) === 'false'
    return {
      level: Number(tag.name[1]),
      ...{ text, content, id, slugText, unlisted },
      ...locate(start),
      ...{ syntax: 'html', start, end, titleStart: title.start, titleEnd: title.end },
    }
  }

  /** In Quarto, the heading that opens a callout is the title of the box. */
  function isCalloutTitle(index: number): boolean {
    const above = index > 0 ? blocks[index - 1] : undefined
    const line = above?.kind === 'paragraph' ? source.slice(above.start, above.end) : ''
    return line.startsWith(':::') && /[\s.:]callout\b/.test(line)
  }

  /** The offset of the omit comment that ends the block before. Prettier puts a blank line between. */
  function omitAbove(index: number): number | undefined {
    const above = index > 0 ? blocks[index - 1] : undefined
    if (above?.kind !== 'html' && above?.kind !== 'mdx') return undefined
    if (above.parent !== blocks[index]!.parent) return undefined
    const [passage] = passagesOf(document, above, /omit (in|from) toc/i)
    const last = passage?.tokens.findLast((token) => token.kind !== 'text' || token.value.trim())
    return last?.kind === 'comment' && isOmit(last) ? passage!.base + last.start : undefined
  }
}
