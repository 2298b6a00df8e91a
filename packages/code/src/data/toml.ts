import type { Node } from 'web-tree-sitter'
import { byStart, type Definition, type Fault, type Reader } from '../definition.js'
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
  invalid: 'invalid TOML: a syntax error',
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
  return { ...findings, fault: findings.fault ?? findRepeat(text, findings.definitions) }

  function close(): void {
    const { end } = open.pop()!
    if (open.length > 0) open.at(-1)!.end = end
  }
}

/** The first key or table that its parent has already. `definitions` are in order. */
function findRepeat(text: string, definitions: Definition[]): Fault | undefined {
  const open = [{ end: Infinity, names: new Set<string>() }]
  for (const { start, end, at, text: name, holder } of definitions) {
    while (open.at(-1)!.end <= start) open.pop()
    const { names } = open.at(-1)!
    open.push({ end, names: new Set() })
    if (holder) continue
    if (text.startsWith('[[', start)) {
      // Each item of an array of tables may have the same subtables.
      for (const each of names) if (each.startsWith(`[${name}.`)) names.delete(each)
      continue
    }
    // `"a.b"` is not `a.b`, and a table's name starts at the top.
    const key = text[start] + (text[start] === '[' && /["']/.test(text[at]!) ? '"' : '') + name
    if (names.has(key)) return { message: `invalid TOML: "${name}" is defined twice`, at }
    names.add(key)
  }
  return undefined
}
