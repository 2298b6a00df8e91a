import { Lines, type Document, type Writer } from '@tocsmith/text'
import { lineWriter } from '../line-writer.js'
import { createKeywords } from './format.js'
import { declarationsIn, findHeadline } from './headline.js'

/** Org's escape character. */
const ZERO_WIDTH = '\u200b'

export function orgWriter(document: Document): Writer {
  const lines = new Lines(document.source)
  const keywords = createKeywords()
  const declarations = declarationsIn(document.source)
  declarations.forEach(keywords.learn)

  return lineWriter(document, lines, {
    preamble: declarations,
    spellings(title) {
      const escaped = title.replace(/[*/_+=~[<\\@]/g, `${ZERO_WIDTH}$&${ZERO_WIDTH}`)
      return [title, ZERO_WIDTH + title, title + ZERO_WIDTH, ZERO_WIDTH + escaped + ZERO_WIDTH]
    },
    write: (title, level) => [`${'*'.repeat(level)} ${title}`],
    find(heading) {
      const line = lines.text(heading.line)
      const { start, end } = findHeadline(line, keywords.has)!
      const [before, after] = [line.slice(heading.level, start), line.slice(end)]
      return {
        title: line.slice(start, end),
        write(title, level) {
          const text =
            title && start === end
              ? `${before.trimEnd()} ${title} ${after}`.trimEnd()
              : before + title + after
          return ['*'.repeat(level) + text]
        },
      }
    },
  })
}
