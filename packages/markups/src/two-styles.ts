import {
  impossibleEdit,
  type Document,
  type Lines,
  type Section,
  type Writer,
} from '@tocsmith/text'
import { lineWriter, type Syntax, type Write } from './line-writer.js'

/** A heading in a markup that has both `## Title ##` and an underlined title. */
export interface StyledHeading {
  title: string
  /** What follows the title and outlives it: an anchor, or attributes. */
  tail: string
  /** The sign that starts the line. An underlined heading has none. */
  sign?: string
  closed?: boolean
  /** How much the level is above the number of signs. */
  offset?: number
}

export interface TwoStyles extends Pick<Syntax, 'deepest' | 'spellings' | 'preamble'> {
  sign: string
  /** The underline of each level that has one. */
  underlines: string
  /** Nothing for a heading that shares its line, as in a quote or a one-line condition. */
  find(heading: Section): StyledHeading | undefined
  /** Whether the text is read as a title when it is underlined. */
  canUnderline(text: string): boolean
  oneLine(title: string, tail: string, signs: string, closing: string): string
}

/** A heading takes the style of the file's first at its new level, and else keeps its own. */
export function twoStyleWriter(document: Document, lines: Lines, syntax: TwoStyles): Writer {
  const styles = new Map<number, StyledHeading>()
  for (const heading of document.headings) {
    const style = styles.get(heading.level) ?? syntax.find(heading)
    if (style) styles.set(heading.level, style)
  }
  const oneLineStyle = [...styles.values()].find(({ sign }) => sign) ?? { sign: syntax.sign }

  function write(
    title: string,
    level: number,
    style: Partial<StyledHeading>,
    own = style,
  ): string[] {
    const { tail = '', offset = 0 } = own
    const count = Math.max(1, level - offset)
    const underline = syntax.underlines[count - 1]
    const text = title + tail
    if (!style.sign && underline && syntax.canUnderline(text)) {
      return [text, underline.repeat(Math.max(2, [...text].length))]
    }
    const { sign, closed }: Partial<StyledHeading> = style.sign ? style : oneLineStyle
    const signs = sign!.repeat(count)
    return [syntax.oneLine(title, tail, signs, closed ? ` ${signs}` : '')]
  }

  const create: Write = (title, level) =>
    write(title, level, styles.get(level) ?? styles.get(level - 1) ?? oneLineStyle, {})

  return lineWriter(document, lines, {
    ...syntax,
    blankBefore: true,
    write: create,
    find(heading) {
      const own = syntax.find(heading)
      if (!own)
        throw impossibleEdit('this heading is inside other markup; edit it by hand', heading.line)
      const styleAt = (level: number): StyledHeading =>
        level === heading.level ? own : (styles.get(level) ?? own)
      return {
        title: own.title,
        below: own.sign ? 0 : 1,
        write: (title, level) => write(title, level, styleAt(level), own),
      }
    },
  })
}
