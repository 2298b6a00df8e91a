import { TocsmithError } from '@tocsmith/core'
import { walk } from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import { selectIn } from '@tocsmith/html-rules/select'
import type { Nodes, Parents } from 'hast'
import { parentsOf } from './tree.js'

/** A selector that looks up or down the tree takes time in the square of its depth. */
const MAX_SELECTOR_DEPTH = 1000

/** The elements that match, JSX ones too. `option` names the selector's origin in an error. */
export function select(tree: Nodes, selector: string, option: string): Parents[] {
  walk(tree, hastTree, 0, (node, depth) => {
    if (depth <= MAX_SELECTOR_DEPTH) return depth + 1
    const reason = `nodes nest deeper than the depth limit of ${MAX_SELECTOR_DEPTH} for option "${option}"`
    throw new TocsmithError('limit-exceeded', reason, { line: node.position?.start.line })
  })
  const parents = parentsOf(tree)
  const parent = (node: Nodes): Nodes | undefined => parents.get(node)
  return [...selectIn(tree, { ...hastTree, parent }, selector, option)] as Parents[]
}
