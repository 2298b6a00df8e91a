import type { References, Section } from '@tocsmith/text'
import { Finder } from '@tocsmith/text'
import { markupTokens } from '../inline/markup.js'
import { linkClue } from '../inline/parse.js'
import type { MarkdownDocument } from '../read/document.js'
import { linkPassagesOf } from '../read/passages.js'
import { isMdxCode, textOf, type Block } from '../syntax/blocks.js'
import { Additions } from './additions.js'
import {
  anchorsOfToken,
  fenceAnchors,
  footnoteAnchors,
  otherHeadingIds,
  tabAnchors,
} from './anchors.js'
import { Links } from './links.js'

/** Plain HTML, such as a long table, matters only for the values of attributes and for scripts. */
const htmlClue = /=|<script/gi

/**
 * The links of a document, what links can reach in it besides `headings`, and what it takes in.
 * Unless it is `withLinks`, it skips the blocks that can have nothing else.
 */
export function readReferences(
  document: MarkdownDocument,
  headings: readonly Section[],
  withLinks = true,
): References {
  const { source, jsx, entities } = document
  const links = new Links(document)
  const additions = new Additions(document, headings)
  const anchors = new Set([
    ...footnoteAnchors(document),
    ...otherHeadingIds(document, headings),
    ...tabAnchors(document, headings),
  ])
  const finder = new Finder(source)

  const hasComponents = jsx || document.dialect.components === 'vue'

  function nextClue({ kind, start }: Block): number {
    if (kind === 'html' && !hasComponents) return finder.next(htmlClue, start)
    if (withLinks || kind === 'fence') return finder.next(linkClue, start)
    // An anchor, a component or an expression starts with one of two signs.
    return Math.min(finder.next('<', start), finder.next('{', start))
  }

  for (const block of document.blocks) {
    if (!('end' in block) || nextClue(block) >= block.end) continue
    if (block.kind === 'fence') for (const id of fenceAnchors(document, block)) anchors.add(id)
    if (withLinks) links.readDefinitions(block)
    const isUnwrapped = jsx && isMdxCode(source, block)
    const passages = isUnwrapped
      ? [{ base: block.start, tokens: markupTokens(textOf(source, block), true, entities) }]
      : linkPassagesOf(document, block)
    for (const { base, tokens } of passages) {
      for (const token of tokens) {
        if (token.kind === 'text' || token.kind === 'close') continue
        if (withLinks) links.read(token, base)
        additions.read(token, base, block)
        for (const id of anchorsOfToken(token, entities)) anchors.add(id)
      }
    }
  }
  return { links: links.finish(), anchors: [...anchors], ...additions.finish() }
}
