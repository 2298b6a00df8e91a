import factory from '@rdfjs/data-model'
import { checkOptions } from '@tocsmith/core/adapter'
import { readSections, type SectionsInput } from './input.js'
import { isOutline, type Outline, type Section, type Sectioning } from './model.js'
import { sectioningChecks, type SectioningOptions } from './options.js'
import { createBlank, createSubjects } from './subjects.js'
import type { SectionQuad } from './terms.js'
import { namespaces, relations } from './vocabulary.js'

type Subject = SectionQuad['subject']

/** The sectioning outline as RDF/JS quads, in the vocabulary of HTML::HTML5::Outline's `to_rdf`. */
export function sectionsAsQuads(input: SectionsInput, options?: SectioningOptions): SectionQuad[] {
  const settings = checkOptions(options, sectioningChecks)
  return toQuads(readSections(input, settings), settings)
}

function toQuads<Node>({ page, top }: Sectioning<Node>, options: SectioningOptions): SectionQuad[] {
  const { dcmitype, dcterms, outline, rdf, xsd } = namespaces
  const subjects = createSubjects(page, options)
  const quads: SectionQuad[] = []

  function add(subject: Subject, predicate: string, object: SectionQuad['object']): void {
    quads.push(factory.quad(subject, factory.namedNode(predicate), object) as SectionQuad)
  }

  function addTag(subject: Subject, tag: string): void {
    add(subject, `${outline}tag`, factory.literal(tag, factory.namedNode(`${xsd}NMTOKEN`)))
  }

  function addPartList(subject: Subject, members: Subject[]): void {
    const cells = [...members.map(() => createBlank()), factory.namedNode(`${rdf}nil`)]
    add(subject, `${outline}part-list`, cells[0]!)
    members.forEach((member, index) => {
      add(cells[index]!, `${rdf}first`, member)
      add(cells[index]!, `${rdf}rest`, cells[index + 1]!)
    })
  }

  const start = top.tag === 'body' ? subjects.document : subjects.of(top.element!)
  if (!start.equals(subjects.document)) add(subjects.document, `${outline}ipart`, start)

  const pending: [Section<Node> | Outline<Node>, Subject][] = [[top, start]]
  for (let item; (item = pending.pop());) {
    const [part, subject] = item
    const header = isOutline(part) ? undefined : part.header
    const type = isOutline(part) ? part.type : 'Text'
    add(subject, `${dcterms}type`, factory.namedNode(dcmitype + type))
    if (isOutline(part) && part.tag !== 'body') addTag(subject, part.tag)
    if (header) {
      const title = factory.literal(header.heading?.text ?? '', header.language?.toLowerCase())
      add(subject, `${dcterms}title`, title)
      const heading = subjects.of(header.element)
      add(subject, `${outline}heading`, heading)
      addTag(heading, header.tag)
    }
    const children = (isOutline(part) ? part.sections : part.parts).map((child) => {
      const member = isOutline(child) ? subjects.of(child.element!) : createBlank()
      const relation = !isOutline(child) ? 'part' : relations.has(child.tag) ? child.tag : 'ipart'
      add(subject, outline + relation, member)
      return [child, member] satisfies (typeof pending)[number]
    })
    if (!options.suppressCollections)
      addPartList(
        subject,
        children.map(([, member]) => member),
      )
    for (const child of children.reverse()) pending.push(child)
  }
  return quads
}
