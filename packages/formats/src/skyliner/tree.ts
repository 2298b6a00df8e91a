import { pushWithin } from '../rules/blocks.js'
import type { SkylinerItem, SkylinerTreeItem } from './skyliner.js'

/** An item's parent is the nearest earlier one of a lower depth. */
export async function nestItems(
  batches: AsyncIterable<SkylinerItem[]>,
): Promise<SkylinerTreeItem[]> {
  const outline: SkylinerTreeItem[] = []
  const open: SkylinerTreeItem[] = []
  for await (const items of batches) {
    for (const { depth, line, index, type, text } of items) {
      while (open.length > 0 && open.at(-1)!.depth >= depth) open.pop()
      const item = { depth, line, index, type, text, depth_tree: open.length }
      const parent = open.at(-1)
      ;(parent ? (parent.children ??= []) : outline).push(item)
      pushWithin(open, item, line + 1)
    }
  }
  return outline
}
