import { nest, renderHtml, TocsmithError } from '@tocsmith/core'
import type { Entry, Inline, NavOptions } from '@tocsmith/core'
import { navChecks } from '@tocsmith/core/adapter'
import { isObject, MAX_OUTLINE_DEPTH, pickValues } from '@tocsmith/core/internal'

export interface DoctocHeading {
  /** The element's name, such as `h2`. */
  tag: string
  id: string
  /** Plain text: escape it in a template. */
  title: string
  /** 2 for an h2. */
  level: number
  /** Such as `2.1`, under `numbered: true`. */
  number?: string
  /** The title with its emphasis and code, if it has any. Not enumerable. */
  content?: Inline[]
}

/** The part of a node that is enumerable, and so in its JSON. */
export interface Branch {
  /** The root has none. */
  heading: DoctocHeading | undefined
  /** 0 for the root, and one more than the parent's for the others. */
  level: number
  children: Branch[]
}

/** A node of `file.doctoc`. As a string, the root is the HTML list. */
export interface DoctocNode extends Branch {
  children: DoctocNode[]
  parent: DoctocNode | undefined
  root: DoctocNode
  next: DoctocNode | undefined
  previous: DoctocNode | undefined
  /** Every node below this one, in document order. */
  childrenAll: DoctocNode[]
}

/** A root above the nested `headings`. The nodes have their headings' levels. */
export function nestHeadings(headings: readonly DoctocHeading[]): DoctocNode {
  const children = nest(headings.map((heading) => ({ heading, level: heading?.level })))
  return linkNodes({ heading: undefined, level: 0, children })
}

/** Add the links back, sideways and down to all descendants, where JSON does not see them. */
export function linkNodes(root: Branch): DoctocNode {
  function visit(node: Branch, depth: number, parent?: Branch, index = 0): Branch[] {
    if (!isObject(node) || !Array.isArray(node.children)) {
      throw new TocsmithError('invalid-input', 'each node of the tree needs a "children" array')
    }
    if (depth > MAX_OUTLINE_DEPTH) {
      const reason = `the tree is deeper than the outline depth limit of ${MAX_OUTLINE_DEPTH}`
      throw new TocsmithError('limit-exceeded', reason)
    }
    const below: Branch[] = []
    node.children.forEach((child, at) => {
      below.push(child)
      for (const descendant of visit(child, depth + 1, node, at)) below.push(descendant)
    })
    hide(node, 'parent', parent)
    hide(node, 'root', root)
    hide(node, 'next', parent?.children[index + 1])
    hide(node, 'previous', parent?.children[index - 1])
    hide(node, 'childrenAll', below)
    return below
  }
  visit(root, 0)
  return root as DoctocNode
}

export function normalizeLevels(node: Branch): void {
  for (const child of node.children) {
    child.level = node.level + 1
    normalizeLevels(child)
  }
}

/** `root` with its links, which prints as the list of the nodes that it has at that time. */
export function printableTree(root: Branch, options: NavOptions): DoctocNode {
  const nav = pickValues(options, navChecks)
  const print = (): string => renderHtml(root.children.map(toEntry), nav)
  hide(linkNodes(root), 'toString', print)
  return root as DoctocNode
}

/** The headings of a user's plugin may lack any field. */
function toEntry({ heading, level, children }: Branch): Entry {
  return {
    level,
    text: String(heading?.title ?? ''),
    id: String(heading?.id ?? ''),
    number: heading?.number,
    content: heading?.content,
    children: children.map(toEntry),
  }
}

function hide(node: Branch, name: string, value: unknown): void {
  Object.defineProperty(node, name, {
    value,
    enumerable: false,
    writable: true,
    configurable: true,
  })
}
