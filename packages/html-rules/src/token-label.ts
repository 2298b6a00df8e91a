import type { Entry } from '@tocsmith/core'
import { withFormulas } from '@tocsmith/core/internal'
import type { Token } from './html-tokens.js'
import { readLabel } from './label.js'
import type { Tree } from './tree.js'

interface Node {
  token?: Token
  children: Node[]
}

const tree: Tree<Node> = {
  name: ({ token }) => (token?.kind === 'open' ? token.name : undefined),
  attribute: ({ token }, name) => (token?.kind === 'open' ? token.attributes[name] : undefined),
  mayMatter: () => true,
  children: ({ children }) => children,
  text: ({ token }) => (token?.kind === 'text' ? token.value : undefined),
}

/** What a reader sees of a heading, by the same rules as for the HTML that it becomes. */
export function labelOf(tokens: readonly Token[]): Pick<Entry, 'text' | 'content'> {
  const token: Token = { kind: 'open', name: 'h1', attributes: {} }
  const formulas = tokens.flatMap((each) =>
    each.kind === 'text' && each.formula ? each.value : [],
  )
  return withFormulas(readLabel({ token, children: toNodes(tokens) }, tree), formulas)
}

/** A start tag that is never closed holds nothing: in `The <template> tag`, it is no element. */
function toNodes(tokens: readonly Token[]): Node[] {
  const nodes: Node[] = []
  const unclosed = new Map<string, { node: Node; index: number }[]>()
  for (const token of tokens) {
    if (token.kind === 'close') {
      const start = unclosed.get(token.name)?.pop()
      // One that an outer element has taken in is no longer at its index.
      if (start && nodes[start.index] === start.node) {
        start.node.children = nodes.splice(start.index + 1)
      }
      continue
    }
    const node = { token, children: [] }
    const index = nodes.push(node) - 1
    if (token.kind !== 'open') continue
    // Links do not nest, and each would have its whole content read.
    if (token.name === 'a' || !unclosed.has(token.name)) unclosed.set(token.name, [])
    unclosed.get(token.name)!.push({ node, index })
  }
  return nodes
}
