import type { Entry } from '@tocsmith/core'
import { withFormulas } from '@tocsmith/core/internal'
import { readLabel, type Tree } from '@tocsmith/html-rules'
import type { Entities } from '../syntax/entities.js'
import { attributeOf, type Tag, type Token } from '../syntax/tokens.js'

export type Label = Pick<Entry, 'text' | 'content'>

interface Node {
  tag?: Tag
  text?: string
  children: Node[]
}

/** What a reader sees of a title, by the same rules as for the HTML that it becomes. */
export function labelOf(tokens: readonly Token[], entities: Entities): Label {
  const tree: Tree<Node> = {
    name: ({ tag }) => tag?.name,
    attribute: ({ tag }, name) => tag && attributeOf(tag, name, entities),
    mayMatter: () => true,
    children: ({ children }) => children,
    text: ({ text }) => text,
  }
  const formulas = tokens.flatMap((token) => (token.kind === 'math' ? token.value : []))
  return withFormulas(readLabel(toTree(tokens), tree), formulas)
}

/** A start tag that is never closed holds nothing: in `The <template> tag`, it is no element. */
function toTree(tokens: readonly Token[]): Node {
  const ends = pairTags(tokens)
  const root: Node = { tag: element('h1'), children: [] }
  const open = [{ node: root, end: Infinity }]
  // A link inside a link is of no account, and each would have its whole content read.
  let linkEnd = -1
  tokens.forEach((token, index) => {
    while (open.at(-1)!.end < index) open.pop()
    const { children } = open.at(-1)!.node
    if (token.kind === 'text' || token.kind === 'math')
      children.push({ text: token.value, children: [] })
    else if (token.kind === 'code') {
      children.push({ tag: element('code'), children: [{ text: token.value, children: [] }] })
    } else if (token.kind === 'open' || token.kind === 'void') {
      if (token.name === 'a' && index < linkEnd) return
      const node = { tag: token, children: [] }
      const end = Math.min(ends.get(index) ?? index, open.at(-1)!.end)
      if (token.name === 'a') linkEnd = end
      children.push(node)
      open.push({ node, end })
    }
  })
  return root
}

function element(name: string): Tag {
  return { kind: 'open', name, start: 0, end: 0 }
}

/** The index of each start tag's end tag, by its own. */
function pairTags(tokens: readonly Token[]): Map<number, number> {
  const ends = new Map<number, number>()
  const unclosed = new Map<string, number[]>()
  tokens.forEach((token, index) => {
    if (token.kind !== 'open' && token.kind !== 'close') return
    const starts = unclosed.get(token.name) ?? []
    unclosed.set(token.name, starts)
    if (token.kind === 'open') starts.push(index)
    else if (starts.length > 0) ends.set(starts.pop()!, index)
  })
  return ends
}
