import type { Node } from 'web-tree-sitter'
import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, defineEach, field, parametersOf } from '../syntax/rule.js'
import type { Found, Grammar } from '../syntax/rule.js'

const classMakers = /^(?:(?:Struct|Class)\.new|Data\.define)\b/

/** What `attr_reader :a, :b` and its like define in the body of `node`. */
function attributes(node: Node): Found {
  return childrenOf(field(node, 'body'), 'call')
    .filter((call) =>
      /^attr(?:_reader|_writer|_accessor)?$/.test(field(call, 'method')?.text ?? ''),
    )
    .map((call) =>
      defineEach(call, childrenOf(field(call, 'arguments'), 'simple_symbol'), (name) =>
        define('property', name, name, { text: name.text.slice(1), at: name.startIndex + 1 }),
      ),
    )
}

const grammar: Grammar = {
  name: 'ruby',
  closer: 'end',
  rules: {
    module: (node) => [define('namespace', node, field(node, 'name')), attributes(node)],
    class: (node) => [define('class', node, field(node, 'name')), attributes(node)],
    singleton_class: (node) => [
      define('class', node, node, { text: `class << ${field(node, 'value')?.text ?? ''}` }),
      attributes(node),
    ],
    method: callable,
    singleton_method(node) {
      const object = field(node, 'object')
      const text = `${object?.text}.${field(node, 'name')?.text ?? ''}`
      return define('function', node, object, { text, detail: parametersOf(node) })
    },
    assignment(node) {
      const name = field(node, 'left')
      const makesClass =
        name?.type === 'constant' && classMakers.test(field(node, 'right')?.text ?? '')
      return makesClass ? define('class', node, name) : undefined
    },
  },
}

export const readRuby: Reader = (text) => readWith(grammar, text)
