import type { HtmlHeading } from '@tocsmith/html-rules'
import {
  BLANK,
  impossibleEdit,
  runStart,
  SectionTree,
  type Document,
  type Extent,
  type Section,
  type Writer,
} from '@tocsmith/text'
import type { HtmlNode } from '../parse/node.js'
import { contentEndOf } from '../parse/spans.js'

/** The indexes of the first and the last heading in a node. */
type Range = [first: number, last: number]

export function elementOf(heading: Section): HtmlNode {
  return (heading as Section & HtmlHeading<HtmlNode>).node
}

/** A section is a run of sibling nodes: from its heading, or what wraps that, up to the next. */
export function htmlSections({
  source,
  headings,
}: Document): Pick<Writer, 'extentOf' | 'checkMove'> {
  const tree = new SectionTree(headings)
  const ranges = rangesOf(headings)
  const places = new Map<HtmlNode, number>()
  // A parser puts the white space after these tags into the body's last text.
  const pageEnd =
    [...source.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? source.search(/<\/html\s*>\s*$/i)

  function placeOf(node: HtmlNode): number {
    if (!places.has(node)) node.parent!.children.forEach((child, index) => places.set(child, index))
    return places.get(node)!
  }

  /** The outermost element that is there for this section alone, or else the heading. */
  function outermostOf(heading: Section): HtmlNode {
    const { from, to } = tree.nodeOf(heading)
    let top = elementOf(heading)
    let isBare = true
    for (let node = top; node.parent?.name && node.parent.start >= 0; node = node.parent) {
      const { parent } = node
      const [first, last] = ranges.get(parent)!
      if (first < from || last >= to || /^(body|main|html)$/.test(parent.name!)) break
      isBare &&= parent.children.every((child) => child === node || isDecoration(child))
      if (isBare || isWrapper(parent) || /^(header|hgroup)$/.test(parent.name!)) top = parent
    }
    return top
  }

  /** The place of the first node of a section: an empty anchor just before it is its own. */
  function firstPlaceOf(top: HtmlNode): number {
    const siblings = top.parent!.children
    let first = placeOf(top)
    for (let at = first - 1; at >= 0 && (isBlank(siblings[at]!) || isAnchor(siblings[at]!)); at--) {
      if (isAnchor(siblings[at]!)) first = at
    }
    return first
  }

  /** Where the text ends that comes before the child at `place`, stray end tags and all. */
  function endBefore(parent: HtmlNode, place: number): number {
    const { children } = parent
    while (place < children.length && (isBlank(children[place]!) || children[place]!.start < 0))
      place++
    const offset = children[place]?.start ?? contentEndOf(source, parent)
    const isInPage = pageEnd > children[0]!.start && pageEnd > elementOf(headings.at(-1)!).start
    return runStart(source, BLANK, isInPage ? Math.min(offset, pageEnd) : offset)
  }

  function extentOf(heading: Section): Extent {
    const { to } = tree.nodeOf(heading)
    const top = outermostOf(heading)
    const parent = top.parent!
    const siblings = parent.children
    const { start } = siblings[firstPlaceOf(top)]!
    if (isWrapper(top) && ranges.get(top)![1] === to - 1) {
      const end = runStart(source, BLANK, top.end)
      return { start, end, bodyEnd: end, inside: endBefore(top, top.children.length) }
    }

    // `last` holds the last subsection, and `next` the section after it.
    let last = placeOf(top)
    let next = last + 1
    for (; next < siblings.length; next++) {
      const range = ranges.get(siblings[next]!)
      if (range && range[1] >= to) break
      if (range) last = next
    }
    const stray = ranges.get(siblings[last]!)![1] + 1
    if (stray < to) {
      const reason = `"${heading.text}" and its subsection "${headings[stray]!.text}" have different parent elements; wrap the two in one <section>, or narrow the page with "root"`
      throw impossibleEdit(reason, heading.line)
    }

    const final = next === siblings.length
    const limit = final ? next : firstPlaceOf(siblings[next]!)
    // A footer is the page's or the article's, whichever section it comes after.
    let stop = last + 1
    while (stop < limit && siblings[stop]!.name !== 'footer') stop++
    let bodyStop = stop
    while (isBlank(siblings[bodyStop - 1]!) || siblings[bodyStop - 1]!.name === 'script') bodyStop--
    return { start, end: endBefore(parent, stop), bodyEnd: endBefore(parent, bodyStop), final }
  }

  function checkMove(heading: Section, target = heading): void {
    if (outermostOf(heading).parent === outermostOf(target).parent) return
    const reason = `"${heading.text}" and "${target.text}" have different parent elements, so neither can move beside the other`
    throw impossibleEdit(reason, heading.line)
  }

  return { extentOf, checkMove }
}

function rangesOf(headings: readonly Section[]): Map<HtmlNode, Range> {
  const ranges = new Map<HtmlNode, Range>()
  // Each pass stops at the first node that it has been to, so neither is quadratic.
  for (const [index, heading] of headings.entries()) {
    let node: HtmlNode | undefined = elementOf(heading)
    for (; node && !ranges.has(node); node = node.parent) ranges.set(node, [index, -1])
  }
  for (let index = headings.length - 1; index >= 0; index--) {
    let node: HtmlNode | undefined = elementOf(headings[index]!)
    for (; node && ranges.get(node)![1] < 0; node = node.parent) ranges.get(node)![1] = index
  }
  return ranges
}

/** Sphinx, Asciidoctor, DocBook and Pandoc write a `<div>` with such a class. */
function isWrapper({ name, attributes }: HtmlNode): boolean {
  const names = /(?:sect(?:\d|ion)?|chapter|refsynopsisdiv)(?![\w-])/
  if (name === 'div') return names.test(attributes.get('class') ?? '')
  return name === 'section' || name === 'article' || name === 'details'
}

function isBlank(node: HtmlNode): boolean {
  return node.type === 'text' && !node.value.trim()
}

function isAnchor(node: HtmlNode): boolean {
  if (node.name !== 'a' && node.name !== 'span') return false
  const { attributes, children } = node
  return children.every(isBlank) && (attributes.has('id') || attributes.has('name'))
}

/** What stands beside a heading in a box of its own: a permalink, or MediaWiki's edit link. */
function isDecoration(node: HtmlNode): boolean {
  return isBlank(node) || node.type === 'comment' || node.name === 'a' || node.name === 'span'
}
