import {
  checkLevel,
  impossibleEdit,
  Lines,
  type Document,
  type Section,
  type Writer,
} from '@tocsmith/text'
import { splitTitle, writeTitle, type Spelling, type TitlePart } from '@tocsmith/text/editing'
import { toLabel } from '../inline.js'
import { pairFinders } from '../pairs.js'
import { tieFinders } from '../ties.js'
import { titleMarkup } from '../title-markup.js'
import type { LatexHeading } from './format.js'
import { Groups } from './groups.js'
import { ladderOf, scan, type Sectioning } from './scan.js'
import { escapeTitle, plainTitle } from './title.js'

export function latexWriter(document: Document): Writer {
  const { source } = document
  const lines = new Lines(source)
  const { sections, end, macros } = scan(source)
  const ladder = ladderOf(sections)
  const partsOf = (heading: Section): Sectioning => (heading as Section & LatexHeading).sectioning

  function commandAt(level: number, line?: number): string {
    checkLevel('latex', level, ladder.length, line)
    return ladder[level - 1]!
  }

  const textOf = (title: string): string => toLabel(plainTitle(title, macros))
  const spelling: Spelling = {
    language: 'latex',
    spell: (text) => [escapeTitle(text)],
    read(title) {
      const isBalanced = new Groups(`{${title}}`).braces(0)?.end === title.length + 1
      return isBalanced ? textOf(title) : undefined
    },
  }

  /** On one line, so without its comments. */
  function titleOf(heading: Section): string {
    const { start, end } = partsOf(heading).title
    return toLabel(source.slice(start, end).replace(/(\\.)|%.*\s*/g, '$1'))
  }

  return {
    blankBefore: false,
    lastLine: end === undefined ? undefined : lines.locate(end).line - 1,
    create: (title, level, options) => [
      `\\${commandAt(level)}{${writeTitle(() => [], title, spelling, options)}}`,
    ],
    relevel(heading, level) {
      if (level === heading.level) return []
      const { name, command, title } = partsOf(heading)
      // `\addsec` is unnumbered, and so must be what takes its place.
      const starred = source.slice(name.end, title.start).trimStart().startsWith('*')
      const star = source.startsWith(command, name.start) || starred ? '' : '*'
      return [{ ...name, text: commandAt(level, heading.line) + star }]
    },
    titleOf,
    pairsIn: pairFinders.latex,
    tiesIn: tieFinders.latex,
    retitle(heading, text, options) {
      const { title, short } = partsOf(heading)
      const old = (): TitlePart[] => splitTitle(titleOf(heading), titleMarkup.latex!, textOf)
      const splices = [{ ...title, text: writeTitle(old, text, spelling, options, heading.line) }]
      if (short) options?.onDrop?.(source.slice(short.start - 1, short.end + 1))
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
