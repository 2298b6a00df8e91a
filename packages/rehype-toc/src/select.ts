import { invalidOption } from '@tocsmith/core/internal'
import type { Element, Nodes } from 'hast'
import { selectAll } from 'hast-util-select'

/** The elements that match. `option` names the selector's origin in an error. */
export function select(tree: Nodes, selector: string, option: string): Element[] {
  try {
    return selectAll(selector, tree)
  } catch (error) {
    if (error instanceof RangeError) throw error
    const cause = (error as Error).message
    throw invalidOption(`option "${option}" is not a CSS selector: "${selector}" (${cause})`)
  }
}
