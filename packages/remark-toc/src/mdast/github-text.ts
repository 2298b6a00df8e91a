import { slugTexts, typeset, type SlugText } from '@tocsmith/core/internal'
import type { Nodes } from 'mdast'
import { footnoteKey, readFootnotes, type Footnotes } from './footnotes.js'

/** The tags that GFM's tag filter turns into text. */
const filtered =
  /^<\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\t\n\f\r />]/i

/**
 * A reader of the text from which GitHub makes the ID of a heading in `tree`. Images and tags add
 * nothing to it, though the spaces around them do, and a footnote mark adds its number. Other hosts
 * have other `rules`.
 */
export function githubText(
  tree: Nodes,
  tagfilter: boolean,
  rules: SlugText = slugTexts.github,
): (heading: Nodes) => string {
  // Numbering takes a walk of the whole tree, which few documents need.
  let footnotes: Footnotes | undefined

  return function read(node): string {
    if (node.type === 'text') return typeset(node.value, rules)
    if (node.type === 'break') return rules.lineBreak ? ' ' : ''
    if ('alt' in node) return (rules.imageAlt && node.alt) || ''
    if (node.type === 'html') return tagfilter && filtered.test(node.value) ? node.value : ''
    if (node.type === 'footnoteReference') {
      if (rules.footnote !== 'number') return rules.footnote ? node.identifier : ''
      footnotes ??= readFootnotes(tree)
      return String(footnotes.get(footnoteKey(node))?.number ?? '')
    }
    if ('value' in node) return node.value
    let text = ''
    if ('children' in node) for (const child of node.children) text += read(child)
    return text
  }
}
