import type { Node } from 'web-tree-sitter'
import type { Definition, Kind, Reader } from '../definition.js'
import type { GrammarName } from '../syntax/grammar-files.js'
import { readWith } from '../syntax/read.js'
import {
  childrenOf,
  define,
  field,
  named,
  parametersOf,
  unquote,
  type Found,
  type Rule,
} from '../syntax/rule.js'

const functions = ['arrow_function', 'function_expression', 'generator_function']
const holders = ['object', 'array', 'call_expression', 'new_expression']
const casts = ['parenthesized_expression', 'as_expression', 'satisfies_expression']
/** Calls that give back the function that they are given, in some form. */
const wrappers = /^(?:React\.)?(?:memo|forwardRef|useCallback|observer|debounce|throttle)$/
const MAX_WRAPPERS = 8

function unwrap(value: Node | undefined): Node | undefined {
  for (let count = 0; value && count < MAX_WRAPPERS; count++) {
    const wraps = value.type === 'call_expression' && wrappers.test(field(value, 'function')!.text)
    const inside = wraps ? field(value, 'arguments') : casts.includes(value.type) && value
    if (!inside) break
    value = inside.namedChildren.find((child) => child.type !== 'comment')
  }
  return value
}

function entry(kind: Kind, node: Node, name?: Node, detail?: string): Definition | undefined {
  return name && define(kind, node, name, { text: unquote(name.text), detail })
}

/** A name that is given a value is listed as what the value is. */
function binding(
  node: Node,
  nameField: string | Node,
  valueField: string,
  claimed: Set<number>,
): Definition | undefined {
  const value = unwrap(field(node, valueField))
  const type = value?.type ?? ''
  const isFunction = functions.includes(type)
  if (!value || !(isFunction || type === 'class' || holders.includes(type))) return undefined
  const name = typeof nameField === 'string' ? field(node, nameField) : nameField
  if (!name || name.type.endsWith('_pattern')) return undefined
  if (holders.includes(type)) return { ...entry('object', node, name)!, holder: true }
  claimed.add(value.id)
  // `module.exports = function parse() {}` is known by its own name.
  const isExport = name.type === 'default' || name.text === 'module.exports'
  const known = (isExport && field(value, 'name')) || name
  if (!isFunction) return entry('class', node, known)
  return entry(
    'function',
    node,
    known,
    parametersOf(value) ?? `(${field(value, 'parameter')?.text})`,
  )
}

const callable: Rule = (node) => {
  const accessor = node.children.find(({ type }) => type === 'get' || type === 'set')
  const name = field(node, 'name')
  if (accessor) return entry('property', node, name, accessor.type)
  return entry('function', node, name, parametersOf(node))
}

const classField =
  (nameField: string): Rule =>
  (node, claimed) => {
    const bound = binding(node, nameField, 'value', claimed)
    return bound && !bound.holder ? bound : entry('property', node, field(node, nameField))
  }

/** Not a rule of its own, since the type of a parameter can have properties too. */
const propertiesOf = (body: Node | undefined): Found =>
  childrenOf(body, 'property_signature').map((node) => entry('property', node, field(node, 'name')))

const methodsOf = (body: Node | undefined, claimed: Set<number>): Found =>
  childrenOf(body, 'method_signature').map((node) => callable(node, claimed))

const rules: Record<string, Rule> = {
  function_declaration: callable,
  generator_function_declaration: callable,
  function_expression: callable,
  generator_function: callable,
  method_definition: callable,
  class_declaration: named('class'),
  class: (node) =>
    entry('class', node, field(node, 'name')) ??
    define('class', node, node, { text: 'class', detail: 'anonymous', holder: true }),
  field_definition: classField('property'),
  variable_declarator: (node, claimed) => binding(node, 'name', 'value', claimed),
  assignment_expression: (node, claimed) => binding(node, 'left', 'right', claimed),
  pair: (node, claimed) => binding(node, 'key', 'value', claimed),
  export_statement(node, claimed) {
    const keyword = node.children.find(({ type }) => type === 'default')
    return keyword && binding(node, keyword, 'value', claimed)
  },
}

const typeRules: Record<string, Rule> = {
  ...rules,
  function_signature: callable,
  abstract_method_signature: callable,
  abstract_class_declaration: named('class'),
  public_field_definition: classField('name'),
  class_body: methodsOf,
  internal_module: named('namespace'),
  module: (node) => entry('namespace', node, field(node, 'name'), 'module'),
  ambient_declaration: (node) =>
    entry(
      'namespace',
      node,
      node.children.find(({ type }) => type === 'global'),
    ),
  interface_declaration: (node, claimed) => [
    entry('interface', node, field(node, 'name')),
    propertiesOf(field(node, 'body')),
    methodsOf(field(node, 'body'), claimed),
  ],
  type_alias_declaration: (node, claimed) => [
    entry('interface', node, field(node, 'name'), 'type'),
    propertiesOf(field(node, 'value')),
    methodsOf(field(node, 'value'), claimed),
  ],
  enum_declaration: (node) => [
    entry('class', node, field(node, 'name'), 'enum'),
    childrenOf(field(node, 'body'), 'property_identifier', 'string', 'enum_assignment').map(
      (member) => entry('property', member, field(member, 'name') ?? member),
    ),
  ],
}

const reader =
  (name: GrammarName, table: Record<string, Rule>): Reader =>
  (text) =>
    readWith({ name, rules: table, blockComments: true, decorators: ['decorator'] }, text)

export const readJavascript = reader('javascript', rules)
export const readTypescript = reader('typescript', typeRules)
export const readTsx = reader('tsx', typeRules)
