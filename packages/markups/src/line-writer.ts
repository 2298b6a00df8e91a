import { MAX_OUTLINE_DEPTH } from '@tocsmith/core/internal'
import {
  checkLevel,
  Lines,
  type Document,
  type Reading,
  type Section,
  type Splice,
  type TitleOptions,
  type Writer,
} from '@tocsmith/text'
import { splitTitle, writeTitle, type MarkupRule, type TitlePart } from '@tocsmith/text/editing'
import { pairFinders } from './pairs.js'
import { tieFinders } from './ties.js'
import { titleMarkup } from './title-markup.js'

/** The lines of a heading whose title, as source text, is `title`. */
export type Write = (title: string, level: number) => string[]

/** A heading as the file has it. `write` keeps all of it but the title and the level. */
export interface Written {
  title: string
  write: Write
  /** How many lines it takes above and below the line of the title. */
  above?: number
  below?: number
}

/** How a markup writes its headings, each on lines of its own. */
export interface Syntax extends Partial<Pick<Writer, 'blankBefore' | 'gapless'>> {
  deepest?: number
  find(heading: Section): Written
  write: Write
  /** Ways to write plain text as a title, the plainest first. */
  spellings?(title: string): string[]
  /** The lines of the file that change how a title is read. */
  preamble?: string[]
  /** Rules for a title's markup that hold in this file only. They come before the language's. */
  markup?: MarkupRule[]
}

export function lineWriter(document: Document, lines: Lines, syntax: Syntax): Writer {
  const { deepest = MAX_OUTLINE_DEPTH, blankBefore = false, gapless } = syntax
  const name = document.language.name

  /** The source of `title` in place of `old`, as the format reads it once `write` has marked it up. */
  function spelled(
    title: string,
    level: number,
    { title: old, write }: Written,
    options?: TitleOptions,
    line?: number,
  ): string[] {
    const read = (source: string): string | undefined =>
      readTitle(document, [...(syntax.preamble ?? []), ...write(source, level)].join('\n'))
    const rules = [...(syntax.markup ?? []), ...(titleMarkup[name] ?? [])]
    const parts = (): TitlePart[] => splitTitle(old, rules, (source) => read(source) ?? source)
    const spelling = { language: name, spell: syntax.spellings ?? ((text) => [text]), read }
    return write(writeTitle(parts, title, spelling, options, line), level)
  }

  function replace({ line }: Section, { above = 0, below = 0 }: Written, text: string[]): Splice[] {
    return [lines.replace(line - above, line + below, text)]
  }

  return {
    blankBefore,
    gapless,
    relevel(heading, level) {
      if (level === heading.level) return []
      checkLevel(name, level, deepest, heading.line)
      const written = syntax.find(heading)
      return replace(heading, written, written.write(written.title, level))
    },
    titleOf: (heading) => syntax.find(heading).title,
    retitle(heading, title, options) {
      const written = syntax.find(heading)
      return replace(
        heading,
        written,
        spelled(title, heading.level, written, options, heading.line),
      )
    },
    create(title, level, options) {
      checkLevel(name, level, deepest)
      return spelled(title, level, { title: '', write: syntax.write }, options)
    },
    pairsIn: pairFinders[name],
    tiesIn: tieFinders[name],
  }
}

/** The title in `text`, if the document's format finds just one heading there. */
function readTitle({ format, settings }: Document, text: string): string | undefined {
  const { headings } = format.read(text, settings) as Reading
  return headings.length === 1 ? headings[0]!.text : undefined
}
