import { TocsmithError } from '@tocsmith/core'
import type { Identified } from '@tocsmith/core/adapter'
import { isHtml } from '@tocsmith/formats/internal'
import { findSections, listSections, readText } from '@tocsmith/html/internal/sections'
import { Lines } from '@tocsmith/text'
import type { Source } from '../files/source.js'
import type { Values } from '../settings/options.js'

export { checkSectionFlags } from './options.js'

/** The sections of an HTML file as flat headings, with their places. */
export function readSections({ text, language }: Source, values: Values): Identified[] {
  if (!isHtml(language)) {
    const reason = `only HTML has sections, not ${language.title}; if it is HTML, pass --lang html or xhtml`
    throw new TocsmithError('invalid-input', reason)
  }
  const source = text.replace(/^\ufeff/, '')
  const options = { ...values, xml: language.name === 'xhtml' }
  const listed = listSections(findSections(readText(source, options), options))
  const lines = new Lines(source)
  const lineAt = (offset: number): number => Math.min(lines.locate(offset).line, lines.count)

  const open: Identified[] = []
  for (const heading of listed) {
    const { header, outline } = heading.section
    const { element } = outline
    const opener = outline.sections[0] === heading.section ? element : header?.element
    // An implied `<body>` has no tags, and so spans the whole text.
    const start = Math.max(opener?.start ?? 0, 0)
    Object.assign(heading, lines.locate(header?.heading?.node.start ?? start))
    heading.endLine = element && element.end > 0 ? lineAt(element.end - 1) : lines.count
    while (open.length > 0 && open.at(-1)!.level >= heading.level) {
      const ended = open.pop()!
      ended.endLine = Math.max(ended.line!, Math.min(ended.endLine!, lineAt(start) - 1))
    }
    open.push(heading)
  }
  return listed
}
