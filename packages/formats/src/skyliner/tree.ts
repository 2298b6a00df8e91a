import { checkOutlineDepth, closeSections } from '@tocsmith/core/internal'
import type { SkylinerItem, SkylinerTreeItem } from './skyliner.js'

/** An item's parent is the nearest earlier one of a lower depth. */
export async function nestItems(
  batches: AsyncIterable<SkylinerItem[]>,
): Promise<SkylinerTreeItem[]> {
  const outline: SkylinerTreeItem[] = []
  const open: { level: number; item: SkylinerTreeItem }[] = []
  for await (const items of batches) {
    for (const { depth, line, index, type, text } of items) {
      const parent = closeSections(open, depth)?.item
      const item = { depth, line, index, type, text, depth_tree: open.length }
      ;(parent ? (parent.children ??= []) : outline).push(item)
      checkOutlineDepth(open.push({ level: depth, item }), line + 1)
    }
  }
  return outline
}
