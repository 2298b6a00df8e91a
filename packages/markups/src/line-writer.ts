import { MAX_OUTLINE_DEPTH, straighten } from '@tocsmith/core/internal'
import {
  checkLevel,
  checkTitle,
  impossibleEdit,
  Lines,
  type Document,
  type Reading,
  type Section,
  type Splice,
  type Writer,
} from '@tocsmith/text'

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
}

export function lineWriter(document: Document, lines: Lines, syntax: Syntax): Writer {
  const { deepest = MAX_OUTLINE_DEPTH, blankBefore = false, gapless } = syntax
  const name = document.language.name

  function spelled(title: string, level: number, write: Write, line?: number): string[] {
    const heading = (spelling: string): string =>
      [...(syntax.preamble ?? []), ...write(spelling, level)].join('\n')
    return write(spell(document, title, syntax.spellings, heading, line), level)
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
    retitle(heading, title) {
      const written = syntax.find(heading)
      return replace(heading, written, spelled(title, heading.level, written.write, heading.line))
    },
    create(title, level) {
      checkLevel(name, level, deepest)
      return spelled(title, level, syntax.write)
    },
  }
}

/** The first spelling that the format reads back as `title`, once `heading` has marked it up. */
export function spell(
  { format, language, settings }: Document,
  title: string,
  spellings: Syntax['spellings'] = (text) => [text],
  heading: (spelling: string) => string,
  line?: number,
): string {
  const text = checkTitle(title, line)
  const found = spellings(text).find((spelling) => {
    const { headings } = format.read(heading(spelling), settings) as Reading
    return headings.length === 1 && straighten(headings[0]!.text) === straighten(text)
  })
  if (found !== undefined) return found
  const reason = `${language.name} would read part of "${text}" as markup; choose another title`
  throw impossibleEdit(reason, line)
}
