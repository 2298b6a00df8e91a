import type { Node } from 'web-tree-sitter'
import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, field, type Found, type Grammar } from '../syntax/rule.js'

function attribute(statement: Node): Found {
  const name = field(childrenOf(statement, 'assignment')[0], 'left')
  return name?.type === 'identifier' ? define('property', statement, name) : undefined
}

const grammar: Grammar = {
  name: 'python',
  decorators: ['decorator'],
  closer: '',
  rules: {
    function_definition: callable,
    class_definition: (node) => [
      define('class', node, field(node, 'name'), { detail: field(node, 'superclasses')?.text }),
      childrenOf(field(node, 'body'), 'expression_statement').map(attribute),
    ],
  },
}

export const readPython: Reader = (text) => readWith(grammar, text)
