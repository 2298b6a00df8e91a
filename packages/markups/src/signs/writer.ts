import { Lines, type Document, type Writer } from '@tocsmith/text'
import { lineWriter } from '../line-writer.js'
import { findHeading } from './heading.js'
import type { SignMarkup } from './table.js'

export function signWriter(document: Document, markup: SignMarkup): Writer {
  const lines = new Lines(document.source)
  const signsOf = (sign: string, level: number): string =>
    sign.repeat(markup.first + (level - 1) * markup.step)

  return lineWriter(document, lines, {
    deepest: markup.deepest,
    spellings: (title) => [title, markup.escape?.(title) ?? title],
    write(title, level) {
      // txt2tags numbers the titles that are written with `+`, so a new one follows its peers.
      const peer = document.headings.find((heading) => heading.level === level)
      const sign = peer ? lines.text(peer.line)[peer.column - 1]! : markup.signs[0]!
      const signs = signsOf(sign, level)
      return [markup.closing ? `${signs} ${title} ${signs}` : `${signs} ${title}`]
    },
    find(heading) {
      const line = lines.text(heading.line)
      const { opening, title, closing } = findHeading(line, markup)!
      const before = line.slice(opening.end, title.start) || (markup.spaced ? ' ' : '')
      const after = line.slice(title.end, closing.start)
      return {
        title: line.slice(title.start, title.end),
        write(text, level) {
          const signs = signsOf(line[opening.start]!, level)
          const rest = (markup.closing ? signs : '') + line.slice(Math.max(closing.end, title.end))
          return [line.slice(0, opening.start) + signs + before + text + after + rest]
        },
      }
    },
  })
}
