import { Lines, type Document, type Section, type Writer } from '@tocsmith/text'
import type { MarkupRule } from '@tocsmith/text/editing'
import { lineWriter } from '../line-writer.js'
import type { RestHeading } from './format.js'
import { widthOf } from './title.js'

/** For levels that the file does not have yet: Python's order first, then the other signs. */
const SPARE = [...'=-^"~\'+*#`:._!$%&,/;<>?@']

export function restWriter(document: Document): Writer {
  const lines = new Lines(document.source)
  const adornmentOf = (heading: Section): string => (heading as Section & RestHeading).adornment
  const adornments = [...new Set([...document.headings.map(adornmentOf), ...SPARE])]

  // The room around an overlined title, as the first of each style has it.
  const insets = new Map<string, number>()
  for (const heading of document.headings.toReversed()) {
    insets.set(adornmentOf(heading), heading.column - 1)
  }

  function write(title: string, level: number, inset?: number, length = 0): string[] {
    const adornment = adornments[level - 1]!
    const room = inset ?? insets.get(adornment) ?? 0
    const width = Math.max(widthOf(title) + 2 * room, length)
    // A lone `-` or a `..` above the title would start a list or a comment.
    const rule = adornment[0]!.repeat(adornment.length > 1 && width < 4 ? 4 : width)
    return adornment.length > 1 ? [rule, ' '.repeat(room) + title, rule] : [title, rule]
  }

  return lineWriter(document, lines, {
    deepest: adornments.length,
    blankBefore: true,
    gapless: true,
    preamble: [
      ...(document.source.match(/^\.\. +\|[^|\r\n]+\| +(?:replace|unicode)::.*/gm) ?? []),
      '',
    ],
    markup: pictureRules(document.source),
    spellings(title) {
      // These are references even where the file does not define them.
      const text = title.replace(/\|(?=\S[^|]*\|)/g, '\\|')
      const escaped = title.replace(/[\\*`|_]/g, '\\$&')
      return [text, escaped, /^[\\*`|_]/.test(title) ? `\\ ${escaped}` : `\\${escaped}`]
    },
    write: (title, level) => write(title, level),
    find(heading) {
      const own = lines.text(heading.line).trim()
      const length = lines.text(heading.line + 1).trim().length
      // An adornment that is drawn well past its title, often to the margin, keeps its length.
      const kept = length > widthOf(own) + 2 * (heading.column - 1) ? length : 0
      return {
        title: own,
        above: adornmentOf(heading).length - 1,
        below: 1,
        write: (title, level) =>
          write(title, level, level === heading.level ? heading.column - 1 : undefined, kept),
      }
    },
  })
}

/** A substitution that stands for a picture is an ornament, as the picture would be. */
function pictureRules(source: string): MarkupRule[] {
  return [...source.matchAll(/^\.\. +(\|[\w -]+\|) +image::/gm)].map(([, name]) => ({
    kind: 'ornament',
    pattern: new RegExp(`${name!.replaceAll('|', '\\|')}_{0,2}`, 'y'),
  }))
}
