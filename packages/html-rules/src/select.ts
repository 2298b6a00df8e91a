// CSS selectors for any kind of tree. No HTML parser is imported from here.
import { invalidOption } from '@tocsmith/core/adapter'
import type { Options } from 'css-select'
import { compile } from './selector-library.js'
import { walk, type Tree } from './tree.js'

/** A tree in which a selector can also look upwards. */
export interface SelectableTree<Node> extends Tree<Node> {
  parent(node: Node): Node | undefined
}

/** The elements under `root` that match. `option` names the selector's origin in an error. */
export function selectIn<Node>(
  root: Node,
  tree: SelectableTree<Node>,
  selector: string,
  option: string,
): Set<Node> {
  const matches = toTest(selector, option, adapterOf(tree))
  const found = new Set<Node>()
  walk(root, tree, true, (node) => {
    if (tree.name(node) && matches(node)) found.add(node)
    return true
  })
  return found
}

/** Refuse a broken selector before there is a tree to use it on. */
export function checkSelector(selector: string, option: string): void {
  toTest(selector, option, undefined)
}

type Adapter<Node> = Options<Node, Node>['adapter']

function toTest<Node>(
  selector: string,
  option: string,
  adapter: Adapter<Node>,
): (node: Node) => boolean {
  try {
    return compile(selector, { adapter })
  } catch (error) {
    const cause = (error as Error).message
    throw invalidOption(`option "${option}" is not a CSS selector: "${selector}" (${cause})`)
  }
}

function adapterOf<Node>(tree: SelectableTree<Node>): Adapter<Node> {
  function getChildren(node: Node): Node[] {
    const children = tree.children(node)
    return Array.isArray(children) ? children : Array.from(children)
  }
  return {
    isTag: (node): node is Node => tree.name(node) !== undefined,
    getAttributeValue: tree.attribute,
    hasAttrib: (node, name) => tree.attribute(node, name) !== undefined,
    getName: (node) => tree.name(node)?.toLowerCase() ?? '',
    getChildren,
    getParent: (node) => tree.parent(node) ?? null,
    getSiblings(node) {
      const parent = tree.parent(node)
      return parent ? getChildren(parent) : [node]
    },
    getText(root) {
      let text = ''
      walk(root, tree, true, (node) => ((text += tree.text(node) ?? ''), true))
      return text
    },
    removeSubsets: (nodes) => nodes,
  }
}
