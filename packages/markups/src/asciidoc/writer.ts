import { checkLevel, Lines, type Document, type Section, type Writer } from '@tocsmith/text'
import { twoStyleWriter, type StyledHeading } from '../two-styles.js'
import type { AsciidocHeading } from './format.js'
import {
  blockAttributes,
  canUnderline,
  oneLineTitle,
  underlinedTitle,
  UNDERLINES,
} from './syntax.js'

export function asciidocWriter(document: Document): Writer {
  const lines = new Lines(document.source)
  const offsetOf = (heading: Section): number => (heading as Section & AsciidocHeading).offset

  function find(heading: Section): StyledHeading | undefined {
    const line = lines.text(heading.line).trimEnd()
    const found =
      oneLineTitle(line) ?? underlinedTitle(line, lines.text(heading.line + 1).trimEnd())
    return found && { ...found, offset: offsetOf(heading) }
  }

  // An underlined document title changes the inline syntax, so a spelling is tried out in the same.
  const top = document.headings[0]
  const isCompatible =
    /^:compat-mode:/m.test(document.source) || (top?.level === 1 && !find(top)?.sign)

  const attributes = document.source.match(/^:(?!leveloffset)[\w-]+: .*[^\s\\]$/gm) ?? []

  const writer = twoStyleWriter(document, lines, {
    sign: '=',
    underlines: UNDERLINES,
    preamble: [...attributes, isCompatible ? ':compat-mode:' : ''],
    find,
    canUnderline: (text) =>
      canUnderline(text) && !/^(?:[:=#]|\/\/)/.test(text) && !blockAttributes(text),
    oneLine: (title, tail, signs, closing) => `${signs} ${title}${tail}${closing}`,
    spellings: (title) => [
      title.replace(/\{[\p{L}\p{N}_-]+\}/gu, '\\$&'),
      `pass:c[${title.replaceAll(']', '\\]')}]`,
      title.replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`),
    ],
  })

  return {
    ...writer,
    relevel(heading, level) {
      checkLevel('asciidoc', level - offsetOf(heading), 6, heading.line)
      return writer.relevel(heading, level)
    },
    create(title, level, options) {
      checkLevel('asciidoc', level, 6)
      return writer.create(title, level, options)
    },
  }
}
