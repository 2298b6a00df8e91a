import { escapeHtml, type Identified } from '@tocsmith/core/adapter'
import type { HtmlHeading } from '@tocsmith/html-rules'
import type { Splice } from '@tocsmith/text'
import { attributeSpan, nameEnd } from './parse/spans.js'
import type { HtmlNode } from './parse/node.js'
import { escapeTemplateSigns } from './template/tags.js'

/** The edits that write each generated ID into its heading's start tag. */
export function idSplices(
  source: string,
  headings: readonly Identified<HtmlHeading<HtmlNode>>[],
): Splice[] {
  return headings
    .filter(({ generated }) => generated)
    .map(({ node, id }) => idSplice(source, node, `id="${escapeTemplateSigns(escapeHtml(id))}"`))
}

function idSplice(source: string, node: HtmlNode, attribute: string): Splice {
  const empty = node.attribute('id') !== undefined && attributeSpan(source, node, 'id')
  if (empty) return { start: empty.start, end: empty.end, text: attribute }
  // Straight after the name is the one safe place: at the end, `<h2 class=>` would swallow it.
  const start = nameEnd(source, node)
  return { start, end: start, text: ` ${attribute}` }
}
