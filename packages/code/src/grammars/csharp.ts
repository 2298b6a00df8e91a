import type { Reader } from '../definition.js'
import { readWith } from '../syntax/read.js'
import { callable, childrenOf, define, field, named, parametersOf } from '../syntax/rule.js'
import { properties, type Grammar, type Rule } from '../syntax/rule.js'
import { blank, findDeadBranches } from '../c/conditionals.js'
import { tokenize } from '../c/tokens.js'
import { extendNamespaces } from './open-namespaces.js'

const fields = properties((node) =>
  childrenOf(childrenOf(node, 'variable_declaration')[0], 'variable_declarator'),
)

/** The rule for a member whose name starts at `keyword` and runs up to its parameters. */
const special =
  (keyword: string, kind: 'function' | 'property'): Rule =>
  (node) => {
    const name = node.children.find((child) => child.type === keyword)
    const parameters = field(node, 'parameters')
    if (!name || !parameters) return undefined
    const [from, to] = [name.startIndex - node.startIndex, parameters.startIndex - node.startIndex]
    return define(kind, node, name, { text: node.text.slice(from, to), detail: parametersOf(node) })
  }

const grammar: Grammar = {
  name: 'c-sharp',
  blockComments: true,
  rules: {
    namespace_declaration: named('namespace'),
    file_scoped_namespace_declaration: named('namespace'),
    class_declaration: named('class'),
    struct_declaration: named('class', 'struct'),
    record_declaration: named('class', 'record'),
    enum_declaration: named('class', 'enum'),
    interface_declaration: named('interface'),
    delegate_declaration: named('interface', 'delegate'),
    method_declaration: callable,
    constructor_declaration: callable,
    local_function_statement: callable,
    destructor_declaration: special('~', 'function'),
    operator_declaration: special('operator', 'function'),
    conversion_operator_declaration: special('operator', 'function'),
    indexer_declaration: special('this', 'property'),
    property_declaration: named('property'),
    event_declaration: named('property'),
    enum_member_declaration: named('property'),
    field_declaration: fields,
    event_field_declaration: fields,
  },
}

export const readCsharp: Reader = async (text) => {
  // The grammar takes `#if` only around whole members and statements.
  const dead = /^[ \t]*#[ \t]*if/m.test(text) ? findDeadBranches(tokenize(text, 'csharp')) : []
  return extendNamespaces(text, await readWith(grammar, blank(text, dead)))
}
