// Where sections start and end.
import { closeSections } from '@tocsmith/core/internal'
import type { Section } from './document.js'
import type { SourceHeading } from './format.js'
import { Lines } from './lines.js'
import type { Span } from './span.js'

/** The line on which a section starts: that of its title, or of an anchor or an overline above. */
export function firstLineOf({ startLine, line }: SourceHeading): number {
  return startLine ?? line
}

/** The whole lines of a section and its subsections, with the last line's end. */
export function spanOfLines(section: Section, lines: Lines): Span {
  return { start: lines.startOf(firstLineOf(section)), end: lines.startOf(section.endLine + 1) }
}

/**
 * Give an `endLine` to each heading that its format has not given one. A section ends above the
 * next heading of its level or a higher one; the last ones end at `lastLine()`.
 */
export function endSections(headings: readonly SourceHeading[], lastLine: () => number): void {
  const open: SourceHeading[] = []
  let next: SourceHeading
  function endAboveNext(section: SourceHeading): void {
    section.endLine = Math.max(section.line, firstLineOf(next) - 1)
  }

  for (next of headings) {
    if (next.contained) next.endLine ??= next.line
    if (next.endLine) continue
    closeSections(open, next.level, endAboveNext)
    open.push(next)
  }
  if (open.length === 0) return
  const end = lastLine()
  for (const section of open) section.endLine = end
}
