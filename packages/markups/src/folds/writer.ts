import { applySplices, Lines, type Document, type Writer } from '@tocsmith/text'
import { lineWriter } from '../line-writer.js'
import { findFold, type Folds } from './format.js'

export function foldWriter(document: Document, folds: Folds): Writer {
  const lines = new Lines(document.source)
  return lineWriter(document, lines, {
    write(title, level) {
      const marker = folds.marker + level
      const [opening, closing] = folds.comments[0] ?? []
      const words = folds.titleLast ? [marker, title] : [title, marker]
      return [[opening, ...words, closing].filter(Boolean).join(' ')]
    },
    find(heading) {
      const line = lines.text(heading.line)
      const { digits, title } = findFold(line, folds)!
      const pad = (text: string): string =>
        text && title.start === title.end ? (folds.titleLast ? ` ${text}` : `${text} `) : text
      return {
        title: line.slice(title.start, title.end),
        write: (text, level) => [
          applySplices(line, [
            { ...title, text: pad(text) },
            { ...digits, text: String(level) },
          ]),
        ],
      }
    },
  })
}
