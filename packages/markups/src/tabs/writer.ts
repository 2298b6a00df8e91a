import { Lines, runEnd, type Document, type Writer } from '@tocsmith/text'
import { lineWriter } from '../line-writer.js'
import type { TabMarkup } from './format.js'

export function tabWriter(document: Document, markup: TabMarkup): Writer {
  const lines = new Lines(document.source)
  const indent = (level: number): string => '\t'.repeat(level - 1)
  const writer = lineWriter(document, lines, {
    write: (title, level) => [indent(level) + markup.item(title, level)],
    find(heading) {
      const line = lines.text(heading.line)
      const tabs = heading.level - 1
      const { start, end } = markup.find(line, tabs)!
      return {
        title: line.slice(start, end),
        write: (title, level) => [
          indent(level) + line.slice(tabs, start) + title + line.slice(end),
        ],
      }
    },
  })

  return {
    ...writer,
    relevel(heading, level) {
      const splices = writer.relevel(heading, level)
      const shift = level - heading.level
      for (let line = heading.line + 1; shift !== 0 && line <= heading.endLine; line++) {
        const text = lines.text(line)
        const tabs = runEnd(text, '\t')
        if (markup.find(text, tabs)) break
        if (!text.trim()) continue
        const start = lines.startOf(line)
        splices.push({ start, end: start + tabs, text: '\t'.repeat(Math.max(0, tabs + shift)) })
      }
      return splices
    },
  }
}
