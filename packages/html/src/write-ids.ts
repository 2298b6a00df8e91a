import { escapeHtml, type Identified, type Splice } from '@tocsmith/core/internal'
import { attributePattern, type HtmlNode } from './parse/node.js'
import type { HtmlHeading } from './rules/index.js'

/** The edits that write each generated ID into its heading's start tag. */
export function idSplices(
  source: string,
  headings: readonly Identified<HtmlHeading<HtmlNode>>[],
): Splice[] {
  return headings
    .filter(({ generated }) => generated)
    .map(({ node, id }) => idSplice(source, node, `id="${escapeHtml(id)}"`))
}

function idSplice(source: string, node: HtmlNode, attribute: string): Splice {
  // Straight after the name is the one safe place: at the end, `<h2 class=>` would swallow it.
  const start = node.start + 1 + node.name!.length
  if (node.attributes.has('id')) {
    const rest = source.slice(start, node.contentStart)
    for (const match of rest.matchAll(new RegExp(attributePattern))) {
      if (match[1]!.toLowerCase() !== 'id') continue
      const at = start + match.index
      return { start: at, end: at + match[0].length, text: attribute }
    }
  }
  return { start, end: start, text: ` ${attribute}` }
}
