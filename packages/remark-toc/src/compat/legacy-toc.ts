import type { List, Nodes } from 'mdast'
import { walk } from '../mdast/walk.js'
import type { TocOptions } from './options.js'
import { toc } from './toc.js'

/** The result of `toc()`, with `null` for what is absent. */
export interface LegacyTocResult {
  index: number | null
  endIndex: number | null
  /** Each item also has `loose`, the older name of `spread`. */
  map: List | null
}

/** `toc()` with the result shape of mdast-util-toc 4.1. */
export function legacyToc(tree: Nodes, options?: TocOptions | null): LegacyTocResult {
  const { index = null, endIndex = null, map = null } = toc(tree, options)
  if (map) {
    walk(map, (node) => {
      if (node.type === 'listItem') Object.assign(node, { loose: node.spread })
      return node.type !== 'paragraph'
    })
  }
  return { index, endIndex, map }
}
