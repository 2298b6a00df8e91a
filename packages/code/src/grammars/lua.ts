import type { Node } from 'web-tree-sitter'
import type { Definition, Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, field, parametersOf, unquote } from '../syntax/rule.js'
import type { Grammar } from '../syntax/rule.js'

function binding(node: Node, name: Node | undefined, value?: Node): Definition | undefined {
  const isFunction = value?.type === 'function_definition'
  if (!name || (!isFunction && value?.type !== 'table_constructor')) return undefined
  const text = unquote(name.text)
  return isFunction
    ? define('function', node, name, { text, detail: parametersOf(value) })
    : define('object', node, name, { text, holder: true })
}

const grammar: Grammar = {
  name: 'lua',
  closer: 'end',
  rules: {
    function_declaration: callable,
    field: (node) => binding(node, field(node, 'name'), field(node, 'value')),
    assignment_statement(node) {
      const names = childrenOf(node, 'variable_list')[0]?.childrenForFieldName('name') ?? []
      const values = childrenOf(node, 'expression_list')[0]?.childrenForFieldName('value') ?? []
      // In `a, b = f, g` the names stand apart from their values, so each entry is its value.
      if (values.length === 1) return binding(node, names[0], values[0])
      return values.map((value, index) => {
        const definition = binding(value, names[index], value)
        return definition && { ...definition, at: value.startIndex }
      })
    },
  },
}

export const readLua: Reader = (text) => readWith(grammar, text)
