import type { Node } from 'web-tree-sitter'
import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, defineEach, field, named } from '../syntax/rule.js'
import { parametersOf, type Found, type Grammar, type Rule } from '../syntax/rule.js'

/** `List` for `*List[T]`. */
const bareType = (type: Node | undefined): string => /[^\s*()[]+/.exec(type?.text ?? '')?.[0] ?? ''

function structField(node: Node): Found {
  const names = childrenOf(node, 'field_identifier')
  if (names.length === 0) return define('property', node, field(node, 'type'))
  return defineEach(node, names, (name) => define('property', name, name))
}

const typeSpec: Rule = (node, claimed) => {
  const type = field(node, 'type')
  if (type?.type === 'interface_type') {
    const methods = childrenOf(type, 'method_elem').map((each) => callable(each, claimed))
    return [named('interface')(node, claimed), methods]
  }
  if (type?.type !== 'struct_type') return named('class', 'type')(node, claimed)
  const fields = childrenOf(childrenOf(type, 'field_declaration_list')[0], 'field_declaration')
  return [named('class', 'struct')(node, claimed), fields.map(structField)]
}

const grammar: Grammar = {
  name: 'go',
  blockComments: true,
  rules: {
    package_clause: (node) =>
      define('namespace', node, childrenOf(node, 'package_identifier')[0], { detail: 'package' }),
    function_declaration: callable,
    method_declaration(node) {
      const receiver = childrenOf(field(node, 'receiver'), 'parameter_declaration')[0]
      const name = field(node, 'name')
      const text = `${bareType(field(receiver, 'type'))}.${name?.text}`
      return define('function', node, name, { text, detail: parametersOf(node) })
    },
    type_spec: typeSpec,
    type_alias: typeSpec,
  },
}

export const readGo: Reader = (text) => readWith(grammar, text)
