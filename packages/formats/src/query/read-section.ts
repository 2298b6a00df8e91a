import { TocsmithError } from '@tocsmith/core'
import { Lines, type Document, type Span } from '@tocsmith/text'
import { findSection } from './address.js'
import { extentsOf, lineExtent, type Extent } from './extents.js'
import { bodyStart } from './heading-end.js'
import { openDocument, requireString, type SectionOptions } from './open.js'
import { parentsOf, titlesTo } from './paths.js'

export interface SectionText {
  id: string
  /** The path: the titles from the top of the document down to this one. */
  titles: string[]
  line: number
  endLine: number
  /** The section as it is written, with its heading and its subsections. */
  text: string
  /** `text` without its first heading. */
  body: string
  /** The code blocks in `body`. Absent for a language that has no such thing. */
  code?: CodeBlock[]
}

export interface CodeBlock {
  /** The language, as the block names it. */
  lang?: string
  /** The line on which the code starts. */
  line: number
  /** Without delimiters or the block's own indentation. Each line ends in a line feed. */
  text: string
}

/** The section that `name` stands for: an ID, a path such as `Install/Linux`, or `:line`. */
export async function readSection(
  source: string,
  name: string,
  options: SectionOptions,
): Promise<SectionText> {
  requireString('name of the section', name)
  return sectionIn(await openDocument(source, options), name)
}

export async function sectionIn(document: Document, name: string): Promise<SectionText> {
  const section = findSection(document, name)
  const lines = new Lines(document.source)
  const extents = extentsOf(document, lines)
  const own = extents.find((extent) => extent.section === section) ?? lineExtent(section, lines)
  const inner = extents
    .slice(extents.indexOf(own) + 1)
    .filter(({ start }) => !section.contained && start < own.end)
  const bodies = bodiesOf([own, ...inner], document)
  const code = await codeIn(bodies, document, lines)
  return {
    id: section.id,
    titles: titlesTo(section, parentsOf(document.headings)),
    line: section.line,
    endLine: section.endLine,
    text: document.source.slice(own.start, own.end),
    body: document.source.slice(bodies[0]!.start, own.end),
    ...(code && { code }),
  }
}

/** What lies between the headings of a section and its subsections. */
function bodiesOf(extents: Extent[], { source, language }: Document): Span[] {
  return extents.map(({ headingStart }, index) => {
    const end = extents[index + 1]?.start ?? extents[0]!.end
    return { start: headingStart + bodyStart(source.slice(headingStart, end), language), end }
  })
}

async function codeIn(
  bodies: Span[],
  { source, language }: Document,
  lines: Lines,
): Promise<CodeBlock[] | undefined> {
  const read = (await import('./code/readers.js')).blockReader(language)
  if (!read) return undefined
  return bodies.flatMap(({ start, end }) => {
    const text = source.slice(start, end).replace(/\r\n?/g, '\n')
    const above = lines.locate(start).line - 1
    const inBody = new Lines(text)
    return read(text).map((block) => ({
      ...(block.lang && { lang: block.lang }),
      line: above + inBody.locate(block.start).line,
      text: block.lines.map((line) => `${line}\n`).join(''),
    }))
  })
}

/** A section's title in the document's own syntax, if an edit can change it. */
export async function writtenTitle(document: Document, name: string): Promise<string | undefined> {
  const section = findSection(document, name)
  const writer = await document.format.writer?.(document)
  try {
    return writer?.titleOf(section)
  } catch (error) {
    if (error instanceof TocsmithError && error.code === 'impossible-edit') return undefined
    throw error
  }
}
