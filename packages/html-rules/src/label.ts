import type { Entry, InlineTag } from '@tocsmith/core'
import { createLabel } from '@tocsmith/core/adapter'
import { hasToken, isHidden, rankOf, walk, type Tree } from './tree.js'

const inlineTags = new Map<string, InlineTag>([
  ['em', 'em'],
  ['i', 'em'],
  ['strong', 'strong'],
  ['b', 'strong'],
  ['del', 'del'],
  ['s', 'del'],
  ['code', 'code'],
  ['samp', 'code'],
  ['tt', 'code'],
  ['kbd', 'kbd'],
  ['sub', 'sub'],
  ['sup', 'sup'],
])

/** Elements whose text a reader does not see as part of the line. */
const unseen =
  /^(script|style|template|noscript|noembed|noframes|iframe|title|desc|annotation(-xml)?|r[pt])$/

/** Elements that start a new line, and so part two words. */
const breaking =
  /^(br|hr|p|div|li|dt|dd|td|th|pre|h[1-6]|[uod]l|table|section|article|blockquote|figcaption)$/

/** A permalink's whole text: a sign, a link emoji, an icon font's glyph, or nothing visible. */
const signOnly = /^[\s¶§#🔗⚓∞\p{Co}\p{Cf}\p{VS}]*$/u

interface Place {
  tags: InlineTag[]
  /** Inside a `<sup>`, where an in-page link is a footnote mark. */
  raised: boolean
}

/** What a reader sees in `heading`. An image-only heading reads as its `alt`. */
export function readLabel<Node>(heading: Node, tree: Tree<Node>): Pick<Entry, 'text' | 'content'> {
  const label = createLabel()
  const alternatives = createLabel()
  // The nodes that follow a block, and so start a line.
  const lineStarts = new Set<Node>()

  walk<Node, Place>(heading, tree, { tags: [], raised: false }, (node, place) => {
    if (lineStarts.has(node)) label.add(' ')
    const name = tree.name(node)
    if (name === undefined) return void label.add(tree.text(node) ?? '', place.tags)
    if (node !== heading && isLeftOut(node, name, place, tree)) return undefined
    if (name === 'img') alternatives.add(` ${tree.attribute(node, 'alt') ?? ''}`)
    if (breaking.test(name)) label.add(' ')
    markLineStarts(node)
    const tag = node === heading ? undefined : inlineTags.get(name)
    if (!tag || place.tags.includes(tag)) return place
    return { tags: [...place.tags, tag], raised: place.raised || tag === 'sup' }
  })

  function markLineStarts(parent: Node): void {
    const children = tree.children(parent)
    for (let index = 1; index < children.length; index++) {
      if (breaking.test(tree.name(children[index - 1]!) ?? '')) lineStarts.add(children[index]!)
    }
  }

  const seen = label.finish()
  return seen.text ? seen : alternatives.finish()
}

function isLeftOut<Node>(element: Node, name: string, place: Place, tree: Tree<Node>): boolean {
  if (unseen.test(name)) return true
  // A heading that was left open swallows those after it, which have entries of their own.
  if (rankOf(name) || tree.attribute(element, 'role') === 'heading') return true
  const attribute = (key: string): string | undefined => tree.attribute(element, key)
  if (isHidden(element, tree) || attribute('aria-hidden')?.toLowerCase() === 'true') {
    return true
  }
  if (attribute('data-footnote-ref') !== undefined || attribute('role') === 'doc-noteref')
    return true
  if (hasToken(attribute('class'), /^footnote-ref(erence)?$/)) return true
  const href = name === 'a' ? attribute('href') : undefined
  if (href === undefined) return false
  return (place.raised && href.startsWith('#')) || isMark(element, href, tree)
}

/** A link that holds only a sign, or only a superscript that points into the page. */
function isMark<Node>(link: Node, href: string, tree: Tree<Node>): boolean {
  let text = ''
  let image = false
  walk(link, tree, true, (node) => {
    const name = tree.name(node)
    image ||= name === 'img'
    text += tree.text(node) ?? ''
    const skipped = name && (unseen.test(name) || (name === 'sup' && href.startsWith('#')))
    return skipped ? undefined : true
  })
  // A linked logo is the heading's content; an icon that links into the page is a permalink.
  return signOnly.test(text) && (!image || href.startsWith('#'))
}
