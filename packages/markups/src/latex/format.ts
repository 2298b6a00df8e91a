import { closeSections } from '@tocsmith/core/internal'
import { Lines, type Format, type Reading, type SourceHeading, type Span } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { ladderOf, scan, type Sectioning } from './scan.js'
import { plainTitle } from './title.js'

// No line reader: a `\part` on the last line changes the level of every heading above it.
export const latex: Format = {
  read,
  writer: async (document) => (await import('./writer.js')).latexWriter(document),
}

export interface LatexHeading extends SourceHeading {
  sectioning: Sectioning
}

function read(source: string): Reading {
  const { sections, macros } = scan(source)
  const ladder = ladderOf(sections)
  const lines = new Lines(source)
  const label = ({ start, end }: Span): string =>
    toLabel(plainTitle(source.slice(start, end), macros))
  const headings = sections.map((sectioning): LatexHeading => ({
    level: ladder.indexOf(sectioning.command) + 1,
    text: label(sectioning.title),
    id: sectioning.label,
    detail: sectioning.short && label(sectioning.short),
    ...lines.locate(sectioning.name.start - 1),
    sectioning,
  }))
  setEnds(headings, lines)
  return { headings, lineCount: lines.count }
}

/** A section stops short of an `\appendix`, a bibliography or the end of the document. */
function setEnds(headings: LatexHeading[], lines: Lines): void {
  const open: LatexHeading[] = []
  for (const [index, heading] of headings.entries()) {
    const next = headings[index + 1]
    const { matter } = heading.sectioning
    const stop = matter === undefined ? (next?.line ?? lines.count + 1) : lines.locate(matter).line
    open.push(heading)
    closeSections(open, next?.level ?? 0, (ended) => {
      ended.endLine = Math.max(heading.line, stop - 1)
    })
  }
}
