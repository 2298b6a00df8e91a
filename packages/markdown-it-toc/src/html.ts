import type { CreateElement } from '@tocsmith/core/adapter'
import { collapseSpace, serialize } from '@tocsmith/core/internal'
import type { CoreState, MarkdownIt, Token } from './markdown-it.js'
import type { TokenHeading } from './read.js'

export interface Html {
  html: string
}

/** What `toHref` makes of an ID that is already percent-encoded. */
const encodedTwice = /^#(?:[\w.!~*'-]|%2[89]|%25[\dA-F]{2})*$/

/**
 * A browser looks for a fragment as it stands before it decodes it. So a link to an ID of
 * markdown-it-anchor needs no more encoding, and keeps the address that readers have saved.
 */
export function withPlainHref(attributes: Record<string, string>): Record<string, string> {
  const { href } = attributes
  const isEncodedTwice = href?.includes('%') && encodedTwice.test(href)
  return isEncodedTwice ? { ...attributes, href: decodeURIComponent(href!) } : attributes
}

export const createHtml: CreateElement<Html> = (tag, attributes, children) =>
  serialize(tag, withPlainHref(attributes), children)

/** `create`, but a formula in a label is rendered as the math plugin renders it in its heading. */
export function withFormulasOf(
  md: MarkdownIt,
  { tokens, env }: CoreState,
  headings: readonly TokenHeading[],
  create: CreateElement<Html>,
): CreateElement<Html> {
  if (!md.renderer.rules.math_inline) return create
  const formulas = new Map<unknown, Token>()
  for (const { index } of headings) {
    for (const token of (index !== undefined && tokens[index + 1]?.children) || []) {
      if (token.type === 'math_inline') formulas.set(collapseSpace(`$${token.content}$`), token)
    }
  }
  return (tag, attributes, children) => {
    const formula = tag === 'span' && formulas.get(children[0])
    if (!formula) return create(tag, attributes, children)
    return { html: md.renderer.renderInline([formula], md.options, env) }
  }
}
