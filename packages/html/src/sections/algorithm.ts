// "Creating an outline" of W3C HTML 5.2, as one walk that needs no event for an element's end.
import { closeSections } from '@tocsmith/core/internal'
import { hasToken, isHidden, rankOf, walk, type HtmlHeading, type Tree } from '@tocsmith/html-rules'
import { languageOf, toLanguageTag } from './language.js'
import type { Header, Outline, Page, Section, Sectioning } from './model.js'
import type { SectioningOptions } from './options.js'

const sectioningContent = new Set(['article', 'aside', 'nav', 'section'])
const sectioningRoots = new Set(['blockquote', 'details', 'dialog', 'fieldset', 'figure', 'td'])
const unrendered = new Set(['head', 'noscript', 'template'])

/** An outline in the making. */
interface Draft<Node> {
  outline: Outline<Node>
  /** From its last top section down to the current one. */
  open: Section<Node>[]
  /** A heading or sectioning content has come, so no later heading titles the first section. */
  settled?: boolean
}

/** What the elements above a node decide for it. */
interface Ancestry<Node> {
  /** None outside the parts to outline. */
  draft?: Draft<Node>
  language?: string
  unlisted: boolean
}

export function findSections<Node>(page: Page<Node>, options: SectioningOptions): Sectioning<Node> {
  const { tree, document, within } = page
  const headings = new Map(page.headings.map((heading) => [heading.node, heading]))
  const top: Outline<Node> = { tag: 'body', type: 'Text', sections: [], apart: false }
  const topDraft: Draft<Node> = { outline: top, open: [] }
  const sections: Section<Node>[] = []

  /** Start a section under the last open one, or at the top of the outline. */
  function begin({ outline, open }: Draft<Node>, unlisted: boolean): Section<Node> {
    const above = open.at(-1)
    const parent = above ?? outline.parent
    const depth = (parent?.depth ?? 0) + 1
    const section = { outline, parent, depth, level: Infinity, parts: [], unlisted }
    ;(above?.parts ?? outline.sections).push(section)
    open.push(section)
    sections.push(section)
    return section
  }

  function addHeader(draft: Draft<Node>, header: Header<Node>, unlisted: boolean): void {
    const { open } = draft
    if (draft.settled) {
      closeSections(open, header.rank)
      begin(draft, unlisted)
    }
    Object.assign(open.at(-1)!, { header, level: header.rank })
    draft.settled = true
  }

  function addOutline(draft: Draft<Node>, element: Node, root: boolean): Draft<Node> {
    const { outline, open } = draft
    if (!root) {
      // Sectioning content closes the sections that headings implied, all but the top one.
      open.length = 1
      draft.settled = true
    }
    const parent = open.at(-1)!
    const inner = { ...describe(element, tree), sections: [], parent, apart: root || outline.apart }
    parent.parts.push(inner)
    return { outline: inner, open: [] }
  }

  function visit(node: Node, above: Ancestry<Node>): Ancestry<Node> | undefined {
    const name = tree.name(node)
    const starts = !above.draft && (!within || within.has(node))
    if (name === undefined && !starts) return above
    const here = name === undefined ? { ...above } : inherit(node, name, above, tree)
    if (!here) return undefined
    if (starts) {
      here.draft = topDraft
      if (sections.length === 0) begin(topDraft, here.unlisted)
    }
    const { draft, language, unlisted } = here
    if (!draft || name === undefined || name === 'html') return here

    // An h1 to h6 is missing from `headings` if its role says that it is none.
    if (name === 'hgroup' || (rankOf(name) && headings.has(node))) {
      return void addHeader(draft, readHeader(node, language, headings, tree), unlisted)
    }
    if (!top.element && (name === 'body' || (starts && within?.size === 1))) {
      Object.assign(top, describe(node, tree))
      return here
    }
    const content = sectioningContent.has(name)
    const microformat = !!options.microformats && typeOf(node, tree) !== 'Text'
    if (content || microformat || sectioningRoots.has(name)) {
      begin((here.draft = addOutline(draft, node, !content)), unlisted)
    }
    return here
  }

  const language = options.defaultLanguage && toLanguageTag(options.defaultLanguage)
  walk<Node, Ancestry<Node>>(document, tree, { language, unlisted: false }, visit)
  return { page, top, sections }
}

/** Nothing for an element that the algorithm passes over. */
function inherit<Node>(
  element: Node,
  name: string,
  { draft, language, unlisted }: Ancestry<Node>,
  tree: Tree<Node>,
): Ancestry<Node> | undefined {
  if (unrendered.has(name) || isHidden(element, tree)) return undefined
  unlisted ||= tree.attribute(element, 'data-toc') === 'false'
  return { draft, language: languageOf(element, language, tree), unlisted }
}

function describe<Node>(
  element: Node,
  tree: Tree<Node>,
): Pick<Outline<Node>, 'element' | 'tag' | 'type'> {
  return { element, tag: tree.name(element)!, type: typeOf(element, tree) }
}

function typeOf<Node>(element: Node, tree: Tree<Node>): Outline<Node>['type'] {
  const name = tree.name(element)
  const classes = tree.attribute(element, 'class')
  if (name === 'figure' || hasToken(classes, /^figure$/)) return 'Image'
  return (name === 'ul' || name === 'ol') && hasToken(classes, /^xoxo$/) ? 'Dataset' : 'Text'
}

/** An `<hgroup>` stands for the first of its highest headings, and ranks as an h1 with none. */
function readHeader<Node>(
  element: Node,
  language: string | undefined,
  headings: ReadonlyMap<Node, HtmlHeading<Node>>,
  tree: Tree<Node>,
): Header<Node> {
  const header: Header<Node> = { element, tag: tree.name(element)!, rank: 1, language }
  walk<Node, Ancestry<Node>>(element, tree, { language, unlisted: false }, (node, above) => {
    const name = tree.name(node)
    const here = name === undefined ? undefined : inherit(node, name, above, tree)
    const rank = here && rankOf(name!)
    if (!rank) return here
    const heading = headings.get(node)
    if (heading && (!header.heading || rank < header.rank)) {
      Object.assign(header, { rank, heading, language: here.language })
    }
    return undefined
  })
  return header
}
