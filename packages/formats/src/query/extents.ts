import { closeSections } from '@tocsmith/core/internal'
import { spanOfLines, type Document, type Lines, type Section, type Span } from '@tocsmith/text'
import { isHtml } from '../pages.js'

/** Where a section is in the source, subsections included. */
export interface Extent extends Span {
  section: Section
  level: number
  /** The offset of the heading's line and column. */
  headingStart: number
}

/**
 * The extents of the headings that start a section, in order. A section is made of whole lines,
 * but for one that starts in the middle of a line, as in minified HTML or JSON.
 */
export function extentsOf({ source, language, headings }: Document, lines: Lines): Extent[] {
  const extents: Extent[] = []
  const open: Extent[] = []
  for (const section of headings) {
    if (section.contained) continue
    const extent = lineExtent(section, lines)
    const previous = extents.at(-1)
    const midLine =
      previous?.section.line === section.line ||
      (isHtml(language) && /\S/.test(source.slice(extent.start, extent.headingStart)))
    if (midLine) extent.start = extent.headingStart
    closeSections(open, section.level, (ended) => {
      if (midLine && (isHtml(language) || ended.end > extent.start)) ended.end = extent.start
    })
    open.push(extent)
    extents.push(extent)
  }
  return extents
}

export function lineExtent(section: Section, lines: Lines): Extent {
  const headingStart = lines.startOf(section.line) + section.column - 1
  return { section, level: section.level, headingStart, ...spanOfLines(section, lines) }
}
