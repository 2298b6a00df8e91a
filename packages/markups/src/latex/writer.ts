import {
  checkLevel,
  impossibleEdit,
  Lines,
  type Document,
  type Section,
  type Writer,
} from '@tocsmith/text'
import { spell } from '../line-writer.js'
import type { LatexHeading } from './format.js'
import { ladderOf, scan, type Sectioning } from './scan.js'
import { escapeTitle } from './title.js'

export function latexWriter(document: Document): Writer {
  const { source } = document
  const lines = new Lines(source)
  const { sections, end } = scan(source)
  const ladder = ladderOf(sections)
  const partsOf = (heading: Section): Sectioning => (heading as Section & LatexHeading).sectioning

  function commandAt(level: number, line?: number): string {
    checkLevel('latex', level, ladder.length, line)
    return ladder[level - 1]!
  }

  const spelled = (title: string, line?: number): string =>
    spell(
      document,
      title,
      (text) => [escapeTitle(text)],
      (text) => `\\section{${text}}`,
      line,
    )

  return {
    blankBefore: false,
    lastLine: end === undefined ? undefined : lines.locate(end).line - 1,
    create: (title, level) => [`\\${commandAt(level)}{${spelled(title)}}`],
    relevel(heading, level) {
      if (level === heading.level) return []
      const { name, command, title } = partsOf(heading)
      // `\addsec` is unnumbered, and so must be what takes its place.
      const starred = source.slice(name.end, title.start).trimStart().startsWith('*')
      const star = source.startsWith(command, name.start) || starred ? '' : '*'
      return [{ ...name, text: commandAt(level, heading.line) + star }]
    },
    retitle(heading, text) {
      const { title, short } = partsOf(heading)
      const labels = source.slice(title.start, title.end).match(/\\label\{[^{}]+\}/g) ?? []
      const splices = [{ ...title, text: spelled(text, heading.line) + labels.join('') }]
      // The short title would keep the old name in the table of contents.
      return short
        ? [{ start: short.start - 1, end: short.end + 1, text: '' }, ...splices]
        : splices
    },
    checkMove(heading, target) {
      for (const { line, column } of target ? [heading, target] : [heading]) {
        if (
          !lines
            .text(line)
            .slice(0, column - 1)
            .trim()
        )
          continue
        throw impossibleEdit('this heading follows other text; give it a line of its own', line)
      }
    },
  }
}
