import { TocsmithError } from '@tocsmith/core'
import type { Nodes, Parents } from 'mdast'

/** The code that copies and reads a subtree is recursive, so the walk that finds it sets a limit. */
const MAX_TREE_DEPTH = 2000

/** Return `false` to pass over the node's children. */
export type Visitor = (node: Nodes, index: number, parent: Parents) => boolean | void

/** Visit the descendants of `parent` in document order. */
export function walk(parent: Nodes, visit: Visitor, depth = 1): void {
  const { children } = parent as Partial<Parents>
  if (!children) return
  if (depth > MAX_TREE_DEPTH) {
    const reason = `nodes nest deeper than the tree depth limit of ${MAX_TREE_DEPTH}`
    throw new TocsmithError('limit-exceeded', reason, { line: parent.position?.start.line })
  }
  for (let index = 0; index < children.length; index++) {
    const node = children[index]!
    if (visit(node, index, parent as Parents) !== false) walk(node, visit, depth + 1)
  }
}

/** Refuse a subtree that is too deep for a recursive reader. */
export function checkDepth(node: Nodes): void {
  walk(node, () => true)
}
