import type { Span } from '@tocsmith/text'
import type { Node } from 'web-tree-sitter'
import type { Definition, Kind } from '../definition.js'
import type { GrammarName } from './grammar-files.js'

/**
 * What to list for one node. `claimed` holds the IDs of nodes that an outer rule has dealt with,
 * which are passed over. Rules never ask a node for its parent: that is a search from the root.
 */
export type Rule = (node: Node, claimed: Set<number>) => Found

export type Found = Definition | undefined | Found[]

export interface Grammar {
  /** The warning at a syntax error, for a grammar so complete that an error is the file's. */
  invalid?: string
  name: GrammarName
  /** By node type. */
  rules: Record<string, Rule>
  /** The types of the nodes that stand before a definition and belong to it. */
  decorators?: string[]
  /** Its lexer looks to the end of the text for the end of each `/*`, and goes on if it has none. */
  blockComments?: boolean
  /** What a piece from the middle of a file needs before it. */
  prelude?: string
  /** What closes a block, if not a brace. */
  closer?: string
  /** The lines that start a statement, whatever stands before them. */
  opener?: RegExp
}

export const spanOf = (node: Node): Span => ({ start: node.startIndex, end: node.endIndex })

export const field = (node: Node | undefined, name: string): Node | undefined =>
  node?.childForFieldName(name) ?? undefined

export const childrenOf = (node: Node | undefined, ...types: string[]): Node[] =>
  node?.namedChildren.filter((child) => types.includes(child.type)) ?? []

/** `node` as a definition called `name`. Error recovery can leave a node without a name. */
export function define(
  kind: Kind,
  node: Node,
  name: Node | undefined,
  more?: Partial<Definition>,
): Definition | undefined {
  return name && { kind, text: name.text, at: name.startIndex, ...spanOf(node), ...more }
}

/** The names of `int a, b`, each with its own share of the declaration's span. */
export function defineEach(
  node: Node,
  parts: Node[],
  definePart: (part: Node) => Definition | undefined,
): Found {
  return parts.map((part, index) => {
    const definition = definePart(part)
    if (definition && index === 0) definition.start = node.startIndex
    if (definition && index === parts.length - 1) definition.end = node.endIndex
    return definition
  })
}

/** The rule for a node with a `name` field. `detail` is the language's word for it. */
export const named =
  (kind: Kind, detail?: string): Rule =>
  (node) =>
    define(kind, node, field(node, 'name'), { detail })

export const parametersOf = (node: Node | undefined): string | undefined =>
  field(node, 'parameters')?.text

/** The rule for a function with `name` and `parameters` fields. */
export const callable: Rule = (node) =>
  define('function', node, field(node, 'name'), { detail: parametersOf(node) })

/** The rule for a declaration of one or more properties, each of which has a `name` field. */
export const properties =
  (partsOf: (node: Node) => Node[]): Rule =>
  (node) =>
    defineEach(node, partsOf(node), (part) => define('property', part, field(part, 'name')))

export const unquote = (name: string): string => /^(['"])(.+)\1$/s.exec(name)?.[2] ?? name
