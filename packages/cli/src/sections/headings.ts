import { TocsmithError } from '@tocsmith/core'
import type { Identified } from '@tocsmith/core/adapter'
import { isHtml } from '@tocsmith/formats/internal'
import { findSections, listSections, readText } from '@tocsmith/html/internal/sections'
import { endSections, Lines, withoutBom, type SourceHeading } from '@tocsmith/text'
import type { Source } from '../files/source.js'
import type { Values } from '../invocation/options.js'

export { checkSectionFlags } from './options.js'

/** The sections of an HTML file as flat headings, with their places. */
export function readSections({ text, language }: Source, values: Values): Identified[] {
  if (!isHtml(language)) {
    const reason = `only HTML has sections, not ${language.title}; if it is HTML, pass --lang html or xhtml`
    throw new TocsmithError('invalid-input', reason)
  }
  const source = withoutBom(text)
  const options = { ...values, xml: language.name === 'xhtml' }
  const listed = listSections(findSections(readText(source, options), options))
  const lines = new Lines(source)
  const lineAt = (offset: number): number => Math.min(lines.locate(offset).line, lines.count)

  const placed = listed.map(
    (heading): Identified<SourceHeading> & Pick<typeof heading, 'section'> => {
      const { header, outline } = heading.section
      const opener = outline.sections[0] === heading.section ? outline.element : header?.element
      // An implied `<body>` has no tags, and so spans the whole text.
      const start = Math.max(opener?.start ?? 0, 0)
      const title = lines.locate(header?.heading?.node.start ?? start)
      return { ...heading, ...title, startLine: lineAt(start) }
    },
  )
  endSections(placed, () => lines.count)
  for (const heading of placed) {
    const { element } = heading.section.outline
    if (!element || element.end <= 0) continue
    // A section also ends with the element that it stands in.
    heading.endLine = Math.max(heading.line, Math.min(heading.endLine!, lineAt(element.end - 1)))
  }
  return placed
}
