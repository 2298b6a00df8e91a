import type { Tree } from './tree.js'

// Node types go by number: a jsdom or iframe node is no instance of this window's classes.
const ELEMENT = 1
const TEXT = 3
const CDATA = 4

export function isElement(value: unknown): value is Element {
  return (value as Node | undefined)?.nodeType === ELEMENT
}

/** A document, an element or a fragment. */
export function isParent(value: unknown): value is ParentNode {
  return typeof (value as ParentNode | undefined)?.querySelectorAll === 'function'
}

export const domTree: Tree<Node> = {
  name: (node) => (isElement(node) ? node.localName.toLowerCase() : undefined),
  attribute: (element, name) => (element as Element).getAttribute(name) ?? undefined,
  mayMatter: (element) => (element as Element).hasAttributes(),
  children(node) {
    // Following siblings is faster than indexing the live `childNodes`, above all in jsdom.
    const children = []
    for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
    return children
  },
  text: (node) => (node.nodeType === TEXT || node.nodeType === CDATA ? node.nodeValue! : undefined),
}
