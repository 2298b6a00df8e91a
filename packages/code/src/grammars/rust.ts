import type { Node } from 'web-tree-sitter'
import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, field, named } from '../syntax/rule.js'
import type { Found, Grammar } from '../syntax/rule.js'

const associatedItems = (node: Node): Found =>
  childrenOf(field(node, 'body'), 'const_item').map((item) =>
    define('property', item, field(item, 'name')),
  )

const grammar: Grammar = {
  name: 'rust',
  decorators: ['attribute_item'],
  rules: {
    mod_item: named('namespace'),
    struct_item: named('class', 'struct'),
    union_item: named('class', 'union'),
    enum_item: named('class', 'enum'),
    type_item: named('class', 'type'),
    associated_type: named('class', 'type'),
    trait_item: (node) => [
      define('interface', node, field(node, 'name'), { detail: 'trait' }),
      associatedItems(node),
    ],
    impl_item(node) {
      const [trait, type] = [field(node, 'trait'), field(node, 'type')]
      const not = node.children.some((child) => child.type === '!') ? '!' : ''
      const text = `impl ${trait ? `${not}${trait.text} for ` : ''}${type?.text ?? ''}`
      return [define('class', node, node, { text }), associatedItems(node)]
    },
    function_item: callable,
    function_signature_item: callable,
    macro_definition: named('function', 'macro'),
    field_declaration: named('property'),
    enum_variant: named('property'),
  },
}

export const readRust: Reader = (text) => readWith(grammar, text)
