// What a fragment can reach in a document besides its headings.
import { github } from '@tocsmith/core'
import { assignHostedIds, readAttributes } from '@tocsmith/core/internal'
import { countWhile, matchAt, type Section } from '@tocsmith/text'
import { fromScan, type MarkdownDocument } from '../read/document.js'
import { readHeadings } from '../read/headings.js'
import { readTitle } from '../read/title.js'
import { textOf, type Block, type Leaf } from '../syntax/blocks.js'
import type { Entities } from '../syntax/entities.js'
import { readFootnoteLabel } from '../syntax/link-syntax.js'
import { attributeOf, isTag, type Token } from '../syntax/tokens.js'

/** The `id` of a tag or of an attribute list, and the `name` of an `<a>`. */
export function anchorsOfToken(token: Token, entities: Entities): string[] {
  if (token.kind === 'anchor') return [token.id]
  if (!isTag(token)) return []
  const id = attributeOf(token, 'id', entities)
  const name = token.name === 'a' ? attributeOf(token, 'name', entities) : undefined
  return id || name ? [id, name].filter((each): each is string => !!each) : []
}

/** The ID in a fence's attribute list, and the label of a chunk of Quarto or R Markdown. */
export function fenceAnchors(
  { source, dialect }: MarkdownDocument,
  { start, end }: Leaf,
): string[] {
  if (!dialect.headingIds) return []
  const fence = source.slice(start, end)
  const inside = /^[^{\r\n]*\{([^{}\r\n]*)\}/.exec(fence)?.[1] ?? ''
  const ids = [readAttributes(inside)?.id]
  if (dialect.chunks) {
    ids.push(
      /^\w+[ ,]+([\w-]+) *(?:,|$)/.exec(inside)?.[1],
      /\| *label: *"?([\w-]+)/.exec(fence)?.[1],
    )
  }
  return ids.filter((id) => id !== undefined)
}

/** The IDs that the host gives footnotes and their marks. */
export function* footnoteAnchors(document: MarkdownDocument): Generator<string> {
  const { source, footnotes, dialect } = document
  if (footnotes.size === 0) return
  if (dialect.footnotes.includes('fn-NAME')) yield 'footnote-label'
  for (const [key, { number, marks }] of document.shownNotes()) {
    // Some hosts keep the capitals of a name.
    for (const name of [key.toLowerCase(), readFootnoteLabel(source, footnotes.get(key)!.start)!]) {
      for (const pattern of dialect.footnotes) {
        const id = pattern.replace(/NAME|NUMBER/, (part) => (part === 'NAME' ? name : `${number}`))
        yield id
        if (id.includes('fnref-'))
          for (let count = 2; count <= marks; count++) yield `${id}-${count}`
      }
    }
  }
}

/** The IDs of MkDocs' tabs: their numbers, or by its options their slug, with the heading's before it. */
export function* tabAnchors(
  { source, blocks, dialect }: MarkdownDocument,
  headings: readonly Section[],
): Generator<string> {
  if (!dialect.admonitions) return
  // The set and the number of the last tab in each container, until another block follows it.
  const lastTabs = new Map<Block | undefined, [set: number, tab: number]>()
  let sets = 0
  for (const block of blocks) {
    const [, marks, label] =
      (block.kind === 'box' && matchAt(/===([!+]*) +"(.*)"/y, source, block.start)) || []
    const last = marks?.includes('!') ? undefined : lastTabs.get(block.parent)
    lastTabs.delete(block.parent)
    if (label === undefined) continue
    const [set, tab] = last ?? [++sets, 0]
    lastTabs.set(block.parent, [set, tab + 1])
    const above = headings[countWhile(headings, ({ titleStart }) => titleStart! < block.start) - 1]
    const slug = github(label)
    yield* [`__tabbed_${set}_${tab + 1}`, slug]
    if (above) yield `${above.id}-${slug}`
  }
}

/** The IDs of defined terms, and those that the host's variant gives to `headings`. */
export function otherHeadingIds(
  document: MarkdownDocument,
  headings: readonly Section[],
): string[] {
  const { dialect, entities } = document
  const readings = termsOf(document).length > 0 ? [document] : []
  if (dialect.variant) {
    readings.push(fromScan({ ...document, dialect: { ...dialect, ...dialect.variant } }, entities))
  }
  if (readings.length === 0) return []
  const own = new Set(headings.map(({ id }) => id))
  return readings.flatMap(idsWithTerms).filter((id) => !own.has(id))
}

/** Terms and headings share the count of duplicates. */
function idsWithTerms(document: MarkdownDocument): string[] {
  const terms = termsOf(document).map(({ start, text }) => {
    const { slugText } = readTitle(text, start, document)
    return { level: 1, text: slugText, start }
  })
  const all = [...readHeadings(document, {}), ...terms].sort((a, b) => a.start - b.start)
  return assignHostedIds(all, { slug: document.dialect.slug })
    .filter(({ unreachable }) => !unreachable)
    .map(({ id }) => id)
}

/** Each line of the paragraph above a `: definition` is a term. */
function termsOf({ source, blocks, dialect }: MarkdownDocument): { start: number; text: string }[] {
  if (dialect.definitionLists !== 'anchored') return []
  return blocks.flatMap((block, index) => {
    const next = blocks[index + 1]
    if (block.kind !== 'paragraph' || next?.kind !== 'box' || next.parent !== block.parent)
      return []
    const lines = textOf(source, block).matchAll(/\S.*/g)
    return Array.from(lines, (line) => ({
      start: block.start + line.index,
      text: line[0].trimEnd(),
    }))
  })
}
