import factory from '@rdfjs/data-model'
import { invalidOption, toHref } from '@tocsmith/core/adapter'
import type { Tree } from '@tocsmith/html-rules'
import { reachableId, type Page } from './model.js'
import type { SectioningOptions } from './options.js'
import type { BlankNode, NamedNode } from './terms.js'

export interface Subjects<Node> {
  document: NamedNode
  of(element: Node): NamedNode | BlankNode
}

/** What stands in RDF for the page and for each of its elements. */
export function createSubjects<Node>(
  page: Page<Node>,
  { baseUri = '', elementSubjects = {} }: SectioningOptions,
): Subjects<Node> {
  const base = toIri(baseUri.split('#', 1)[0]!)
  const find = createFinder(page.document, page.tree)
  const given = new Map<Node, NamedNode | BlankNode>()
  const pairs = elementSubjects instanceof Map ? elementSubjects : Object.entries(elementSubjects)
  for (const [key, subject] of pairs as Iterable<[Node | string, string]>) {
    given.set(typeof key === 'string' ? find(key) : key, toTerm(subject, base))
  }

  return {
    document: factory.namedNode(base),
    of(element) {
      const id = reachableId(element, page)
      return given.get(element) ?? (id ? factory.namedNode(base + toFragment(id)) : createBlank())
    },
  }
}

/** The factory's own labels, such as `b1`, are likely ones for a caller's subjects too. */
export function createBlank(): BlankNode {
  return factory.blankNode(`outline-${factory.blankNode().value}`)
}

function toFragment(id: string): string {
  return toIri(toHref(id)).replace(/(?!^)[#[\]]/g, encodeURIComponent)
}

function toTerm(subject: string, base: string): NamedNode | BlankNode {
  if (subject.startsWith('_:')) return factory.blankNode(subject.slice(2))
  const relative = !URL.canParse(subject) && URL.canParse(subject, base)
  return factory.namedNode(toIri(relative ? new URL(subject, base).href : subject))
}

/** Turtle has no way to write these in an IRI, and one of them would end it. */
function toIri(text: string): string {
  return text.replace(/[\p{Cc}\s"<>\\^`{|}]/gu, encodeURIComponent)
}

/** Follows a path as libxml2 writes them: `/html/body/div[2]`, with `*` for any name. */
function createFinder<Node>(document: Node, tree: Tree<Node>): (path: string) => Node {
  // An RDFa parser gives a path for every element, so each list of siblings is made once.
  const siblings = new Map<string, Node[]>()
  return (path) => {
    let node: Node | undefined = path.startsWith('/') ? document : undefined
    let walked = ''
    for (const step of path.split('/').slice(1)) {
      const [, name, position = 1] = /^([^[]+)(?:\[(\d+)\])?$/.exec(step.toLowerCase()) ?? []
      const key = `${walked}/${name}`
      if (node && name && !siblings.has(key)) {
        const matches = (child: Node): boolean =>
          name === '*' ? !!tree.name(child) : tree.name(child) === name
        siblings.set(key, Array.from(tree.children(node)).filter(matches))
      }
      node = node && siblings.get(key)?.[Number(position) - 1]
      walked = `${key}[${position}]`
    }
    if (node) return node
    throw invalidOption(
      `option "elementSubjects": no element has the path ${JSON.stringify(path)}; ` +
        'write it like /html/body/section[2]',
    )
  }
}
