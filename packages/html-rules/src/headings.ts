import type { Heading } from '@tocsmith/core/adapter'
import { readLabel } from './label.js'
import { isEmpty, isHidden, rankOf, walk, type Tree } from './tree.js'

export interface HtmlHeading<Node> extends Heading {
  node: Node
}

export interface HtmlPage<Node> {
  /** In document order. `id` is set on those that the page already gives one. */
  headings: HtmlHeading<Node>[]
  /** Every name that a `#fragment` can reach, with the element that it lands on. */
  targets: Map<string, Node>
}

export interface ReadOptions<Node> {
  /** Read only the headings inside these elements. IDs count wherever they are. */
  within?: ReadonlySet<Node>
  /** These elements are the headings, in place of h1 to h6 and `role="heading"`. */
  only?: ReadonlySet<Node>
}

/** Browsers expose no deeper level, whatever `aria-level` and `headingoffset` add up to. */
export const MAX_LEVEL = 9

/** What the elements above a node decide for it. */
interface Ancestry<Node> {
  inside: boolean
  unlisted: boolean
  offset: number
  /** The nearest `<section>` or `<article>`, until something in it has been seen. */
  section?: { node: Node; begun: boolean }
}

/** Find the headings and the link targets under `root`, which is left unchanged. */
export function readPage<Node>(
  root: Node,
  tree: Tree<Node>,
  { within, only }: ReadOptions<Node> = {},
): HtmlPage<Node> {
  const ids = new Map<string, Node>()
  const names = new Map<string, Node>()
  const found: { heading: HtmlHeading<Node>; section?: Node }[] = []

  walk<Node, Ancestry<Node>>(root, tree, { inside: !within, unlisted: false, offset: 0 }, visit)

  function visit(node: Node, above: Ancestry<Node>): Ancestry<Node> | undefined {
    const name = tree.name(node)
    let here = within?.has(node) ? { ...above, inside: true } : above
    if (name === undefined) return here
    const { section } = above
    const attributed = tree.mayMatter(node)
    if (attributed) {
      note(ids, tree.attribute(node, 'id'), node)
      if (name === 'a') note(names, tree.attribute(node, 'name'), node)
      here = inherit(node, here, tree)
    }
    // What these hold is not in the page that a link searches.
    if (name === 'template' || name === 'noscript') return undefined
    if (name === 'section' || name === 'article') {
      if (section) section.begun = true
      return { ...here, section: { node, begun: false } }
    }

    const rank = rankOf(name)
    if (rank || only?.has(node) || (attributed && claimsHeading(node, name, tree))) {
      const opens = section && !section.begun ? section.node : undefined
      if (section) section.begun = true
      if (here.inside && (only ? only.has(node) : isExposed(node, tree))) {
        const level = levelOf(node, rank, here.offset, tree)
        const heading = { level, ...readLabel(node, tree), unlisted: here.unlisted, node }
        found.push({ heading, section: opens })
      }
    } else if (section?.begun === false && contentElements.includes(name)) section.begun = true
    return here
  }

  // A browser looks for an ID first, and for a named anchor only if there is none.
  const targets = names.size > 0 ? new Map([...names, ...ids]) : ids
  for (const { heading, section } of found) heading.id = idOf(heading.node, section, targets, tree)
  return { headings: found.map(({ heading }) => heading), targets }
}

/** A heading that comes after one of these stands in the middle of its section. */
export const contentElements = ['p', 'pre', 'ul', 'ol', 'dl', 'table', 'blockquote']

function note<Node>(targets: Map<string, Node>, key: string | undefined, node: Node): void {
  if (key && !targets.has(key)) targets.set(key, node)
}

function inherit<Node>(element: Node, above: Ancestry<Node>, tree: Tree<Node>): Ancestry<Node> {
  const unlisted =
    isHidden(element, tree) ||
    tree.attribute(element, 'data-toc') === 'false' ||
    // GFM's footnotes come under a heading that the author did not write and readers do not see.
    tree.attribute(element, 'data-footnotes') !== undefined
  const added = Math.max(parseInt(tree.attribute(element, 'headingoffset') ?? '', 10) || 0, 0)
  const reset = tree.attribute(element, 'headingreset') !== undefined
  if (!unlisted && !added && !reset) return above
  const offset = (reset ? 0 : above.offset) + added
  return { ...above, unlisted: above.unlisted || unlisted, offset }
}

function roleOf<Node>(element: Node, tree: Tree<Node>): string | undefined {
  return tree.attribute(element, 'role')?.trim().toLowerCase().split(/\s/, 1)[0]
}

/** ARIA allows the page as a whole no role. */
function claimsHeading<Node>(element: Node, name: string, tree: Tree<Node>): boolean {
  return roleOf(element, tree) === 'heading' && name !== 'html' && name !== 'body'
}

/** `<h2 role="presentation">` is a heading only to the eye. */
function isExposed<Node>(element: Node, tree: Tree<Node>): boolean {
  const role = roleOf(element, tree)
  return role !== 'presentation' && role !== 'none'
}

function levelOf<Node>(element: Node, rank: number, offset: number, tree: Tree<Node>): number {
  const stated = parseInt(tree.attribute(element, 'aria-level') ?? '', 10)
  // ARIA's default for a heading with no level is 2.
  return Math.min(stated > 0 ? stated : rank ? rank + offset : 2, MAX_LEVEL)
}

/** The heading's own ID; else an empty anchor's inside it; else that of the section it opens. */
function idOf<Node>(
  heading: Node,
  section: Node | undefined,
  targets: ReadonlyMap<string, Node>,
  tree: Tree<Node>,
): string | undefined {
  // A borrowed name that lands on some other element is of no use.
  const reaching = (element: Node, attribute: string): string | undefined => {
    const name = tree.attribute(element, attribute)
    return name && targets.get(name) === element ? name : undefined
  }
  let id = tree.attribute(heading, 'id') || undefined
  if (id) return id
  walk(heading, tree, true, (node) => {
    const name = tree.name(node)
    if (id || !name || (node !== heading && (rankOf(name) || isHidden(node, tree))))
      return undefined
    if (name === 'a' && isEmpty(node, tree)) id = reaching(node, 'id') ?? reaching(node, 'name')
    return true
  })
  return id ?? (section && reaching(section, 'id'))
}
