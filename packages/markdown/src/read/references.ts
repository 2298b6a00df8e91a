import { readAttributes } from '@tocsmith/core/internal'
import type { Link, References, Settings } from '@tocsmith/text'
import { definitionsOf } from '../syntax/definitions.js'
import type { MarkdownDocument } from './document.js'
import { decode } from '../syntax/entities.js'
import { attributeOf, isTag } from '../syntax/tokens.js'
import { passagesOf, type Passage } from './passages.js'
import type { Block } from '../syntax/blocks.js'

/** Only a block that has one of these can hold a fragment link or an anchor. */
const clue = /#|&num;|(?:id|name)\s*=/i

/** The `#fragment` links of a document, and what they can reach besides its headings. */
export function readReferences(document: MarkdownDocument, settings: Settings): References {
  const { source, entities } = document
  const links: Link[] = []
  const anchors = new Set(footnoteAnchors(document))

  for (const block of document.blocks) {
    for (const { start, end } of definitionsOf(source, block).list) {
      const url = decode(source.slice(start, end), entities, true)
      if (url.includes('#')) links.push({ url, start, end })
    }
    const passages = passagesOf(document, block, clue)
    passages.forEach(readTags)
    if (settings.headingIds) readAttributeLists(block, passages)
  }
  // A link's own destination comes after any raw link inside its text.
  return { links: links.sort((a, b) => a.start - b.start), anchors: [...anchors] }

  function readTags({ base, tokens }: Passage): void {
    for (const tag of tokens) {
      if (!isTag(tag) || tag.kind === 'close') continue
      for (const name of tag.name === 'a' ? ['id', 'name'] : ['id']) {
        const anchor = attributeOf(tag, name, entities)
        if (anchor) anchors.add(anchor)
      }
      const href = tag.name === 'a' || tag.name === 'area' ? tag.attributes?.get('href') : undefined
      if (!href || href.start === href.end) continue
      const url = attributeOf(tag, 'href', entities)!
      if (url.includes('#')) links.push({ url, start: base + href.start, end: base + href.end })
    }
  }

  /** Pandoc, MkDocs and VitePress also take `{#id}` after spans, images, paragraphs and fences. */
  function readAttributeLists(block: Block, passages: Passage[]): void {
    const texts = passages.map(({ tokens }) =>
      tokens.map((token) => (token.kind === 'text' ? token.value : '')).join(''),
    )
    if (block.kind === 'fence') texts.push(/.*/.exec(source.slice(block.start, block.end))![0])
    for (const [, inside] of texts.join('\n').matchAll(/\{([^{}\n]*)\}/g)) {
      const id = readAttributes(inside!)?.id
      if (id) anchors.add(id)
    }
  }
}

/** The IDs that GitHub and remark give footnotes, and those of the other common renderers. */
function* footnoteAnchors(document: MarkdownDocument): Generator<string> {
  if (document.footnotes.size === 0) return
  yield 'footnote-label'
  for (const [key, { number, marks }] of document.shownNotes()) {
    const name = key.toLowerCase()
    for (const prefix of ['', 'user-content-']) {
      yield* [`${prefix}fn-${name}`, `${prefix}fnref-${name}`]
      for (let count = 2; count <= marks; count++) yield `${prefix}fnref-${name}-${count}`
    }
    yield* [`fn:${name}`, `fnref:${name}`, `fn${number}`, `fnref${number}`]
  }
}
