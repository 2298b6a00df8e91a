import type { Node } from 'web-tree-sitter'
import { byStart, type Definition, type Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { childrenOf, define, unquote, type Grammar, type Rule } from '../syntax/rule.js'
import { item } from './item.js'

function nameOf(node: Node, more: Partial<Definition>): Definition | undefined {
  const [key] = childrenOf(node, 'bare_key', 'quoted_key', 'dotted_key')
  const text = key?.type === 'quoted_key' ? unquote(key.text) : key?.text
  return define('object', node, key, { text, ...more })
}

// A table's node runs on over the comments above the next one.
const table: Rule = (node) =>
  nameOf(node, { end: node.children.findLast(({ type }) => type !== 'comment')!.endIndex })

const grammar: Grammar = {
  name: 'toml',
  closer: '',
  opener: /^[[\w"']/,
  rules: {
    table,
    table_array_element: table,
    pair: (node) =>
      nameOf(
        node,
        childrenOf(node, 'inline_table', 'array').length > 0 ? {} : { kind: 'property' },
      ),
    array: (node) =>
      node.namedChildren
        .filter(({ type }) => type !== 'comment')
        .map((value, index) => item(index, { start: value.startIndex, end: value.endIndex })),
  },
}

export const readToml: Reader = async (text) => {
  const findings = await readWith(grammar, text)
  // A table holds the keys up to the next table, and `[a.b]` stands in an `[a]` that comes before.
  const open: Definition[] = []
  for (const definition of findings.definitions.sort(byStart)) {
    if (text[definition.start] === '[' && !definition.holder) {
      while (open.length > 0 && !definition.text.startsWith(`${open.at(-1)!.text}.`)) close()
      open.push(definition)
    }
    if (open.length > 0) open.at(-1)!.end = Math.max(open.at(-1)!.end, definition.end)
  }
  while (open.length > 0) close()
  return findings

  function close(): void {
    const { end } = open.pop()!
    if (open.length > 0) open.at(-1)!.end = end
  }
}
