// The shapes of RDF/JS. @rdfjs/types would bring Node's types to all who install this package.

interface Term<Type extends string> {
  termType: Type
  value: string
  equals(other: unknown): boolean
}

export type NamedNode = Term<'NamedNode'>

export type BlankNode = Term<'BlankNode'>

export interface Literal extends Term<'Literal'> {
  language: string
  datatype: NamedNode
}

/** An RDF/JS quad in the default graph. */
export interface SectionQuad extends Term<'Quad'> {
  value: ''
  subject: NamedNode | BlankNode
  predicate: NamedNode
  object: NamedNode | BlankNode | Literal
  graph: Term<'DefaultGraph'> & { value: '' }
}
