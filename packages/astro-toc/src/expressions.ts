// MDX's `{expressions}`, whose values only running the page tells.
import { walk } from '@tocsmith/html-rules'
import { hastTree, sourceOf } from '@tocsmith/html-rules/hast'
import type { Nodes } from 'hast'

/** The code of an expression. A comment has none, and neither has any other node. */
export function codeOf(node: Nodes): string | undefined {
  const source = sourceOf(node, /^mdx\w+Expression$/)
  return source?.replace(/\/\*[^]*?(?:\*\/|$)/g, '').trim() || undefined
}

/** The code of each expression under `root`. */
export function expressionsIn(root: Nodes): string[] {
  const found: string[] = []
  walk(root, hastTree, true, (node) => {
    const code = codeOf(node)
    if (code) found.push(code)
    return true
  })
  return found
}
