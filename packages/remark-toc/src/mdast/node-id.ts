import type { Nodes } from 'mdast'

/** The part of `data` that remark-rehype turns into attributes. */
interface HastData {
  hProperties?: Record<string, unknown>
}

/** The ID that remark-rehype will give the element of `node`. */
export function readId(node: Nodes): string | undefined {
  const id = (node.data as HastData | undefined)?.hProperties?.id
  return id ? String(id) : undefined
}

export function writeId(node: Nodes, id: string): void {
  const data = (node.data ??= {}) as HastData
  // Plugins that add a class often share one object between nodes.
  data.hProperties = { ...data.hProperties, id }
}
