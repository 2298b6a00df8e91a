import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, named, properties, type Grammar } from '../syntax/rule.js'

const fields = properties((node) => childrenOf(node, 'variable_declarator'))

const grammar: Grammar = {
  name: 'java',
  blockComments: true,
  rules: {
    package_declaration: (node) =>
      define('namespace', node, childrenOf(node, 'identifier', 'scoped_identifier')[0], {
        detail: 'package',
      }),
    module_declaration: named('namespace', 'module'),
    class_declaration: named('class'),
    record_declaration: named('class', 'record'),
    enum_declaration: named('class', 'enum'),
    interface_declaration: named('interface'),
    annotation_type_declaration: named('interface', 'annotation'),
    method_declaration: callable,
    constructor_declaration: callable,
    compact_constructor_declaration: callable,
    annotation_type_element_declaration: callable,
    enum_constant: named('property'),
    field_declaration: fields,
    constant_declaration: fields,
  },
}

export const readJava: Reader = (text) => readWith(grammar, text)
