import type { HtmlHeading, HtmlPage, Tree } from '@tocsmith/html-rules'

/** A tree of any kind, with its headings and link targets. */
export interface Page<Node> extends HtmlPage<Node> {
  tree: Tree<Node>
  /** The whole document, even where only a part is outlined: IDs and languages come from it. */
  document: Node
  /** The parts to outline. */
  within?: ReadonlySet<Node>
}

/** The sections of the page, of a sectioning content element, or of a sectioning root. */
export interface Outline<Node> {
  /** A fragment has no `<body>` element. */
  element?: Node
  tag: string
  type: 'Text' | 'Image' | 'Dataset'
  sections: Section<Node>[]
  /** The section that the element stands in. */
  parent?: Section<Node>
  /** It is in a sectioning root, such as a quote, and so no part of the page's outline. */
  apart: boolean
}

export interface Section<Node> {
  outline: Outline<Node>
  /** The section above it, which may belong to an enclosing outline. */
  parent?: Section<Node>
  /** 1 at the top. */
  depth: number
  /** The rank of its header. An untitled section ranks below every heading. */
  level: number
  /** An untitled section has none. */
  header?: Header<Node>
  /** Its subsections and the outlines of the elements in it, in document order. */
  parts: (Section<Node> | Outline<Node>)[]
  /** It stands at or under `data-toc="false"`. */
  unlisted: boolean
}

export interface Header<Node> {
  /** An h1 to h6, or an `<hgroup>`. */
  element: Node
  tag: string
  /** 1 for an h1. */
  rank: number
  /** The h1 to h6 that gives the title. An `<hgroup>` may lack one. */
  heading?: HtmlHeading<Node>
  language?: string
}

export interface Sectioning<Node> {
  page: Page<Node>
  /** The page's own outline. */
  top: Outline<Node>
  /** Every section of every outline, in document order. */
  sections: Section<Node>[]
}

export function isOutline<Node>(part: Section<Node> | Outline<Node>): part is Outline<Node> {
  return 'sections' in part
}

/** The element's ID, if a link to it lands there and not on an earlier namesake. */
export function reachableId<Node>(element: Node, page: Page<Node>): string | undefined {
  const id = page.tree.attribute(element, 'id')
  return id && page.targets.get(id) === element ? id : undefined
}
