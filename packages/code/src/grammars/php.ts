import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, defineEach, field, named } from '../syntax/rule.js'
import { parametersOf, properties, type Grammar } from '../syntax/rule.js'
import { extendNamespaces } from './open-namespaces.js'

const closures = ['anonymous_function', 'arrow_function']

const grammar: Grammar = {
  name: 'php',
  blockComments: true,
  prelude: '<?php\n',
  rules: {
    namespace_definition: named('namespace'),
    class_declaration: named('class'),
    enum_declaration: named('class', 'enum'),
    trait_declaration: named('class', 'trait'),
    interface_declaration: named('interface'),
    anonymous_class: (node) =>
      define('class', node, node, { text: 'class', detail: 'anonymous', holder: true }),
    function_definition: callable,
    method_declaration: callable,
    enum_case: named('property'),
    property_declaration: properties((node) => childrenOf(node, 'property_element')),
    const_declaration: (node) =>
      defineEach(node, childrenOf(node, 'const_element'), (part) =>
        define('property', part, childrenOf(part, 'name')[0]),
      ),
    assignment_expression(node) {
      const value = field(node, 'right')
      if (!value || !closures.includes(value.type)) return undefined
      return define('function', node, field(node, 'left'), { detail: parametersOf(value) })
    },
  },
}

export const readPhp: Reader = async (text) => {
  // Without an opening tag PHP would print the text, but a snippet is what is meant.
  if (text.includes('<?')) return extendNamespaces(text, await readWith(grammar, text))
  const prelude = grammar.prelude!
  const findings = await readWith(grammar, prelude + text)
  for (const definition of findings.definitions) definition.at -= prelude.length
  for (const span of [...findings.definitions, ...findings.comments]) {
    span.start -= prelude.length
    span.end -= prelude.length
  }
  return extendNamespaces(text, findings)
}
