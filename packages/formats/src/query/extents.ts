import type { Document, Lines, Section } from '@tocsmith/text'
import { isHtml } from '../audit/pages.js'

/** Where a section is in the source, subsections included. */
export interface Extent {
  section: Section
  start: number
  /** The offset of the heading's line and column. */
  headingStart: number
  end: number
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
    while (open.length > 0 && open.at(-1)!.section.level >= section.level) {
      const ended = open.pop()!
      if (midLine && (isHtml(language) || ended.end > extent.start)) ended.end = extent.start
    }
    open.push(extent)
    extents.push(extent)
  }
  return extents
}

export function lineExtent(section: Section, lines: Lines): Extent {
  return {
    section,
    start: lines.startOf(section.startLine ?? section.line),
    headingStart: lines.startOf(section.line) + section.column - 1,
    end: lines.startOf(section.endLine + 1),
  }
}
