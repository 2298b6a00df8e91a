// An empty element at a heading keeps an old ID alive. It needs no script, and works on GitHub.
import { escapeHtml } from '@tocsmith/core/adapter'
import { lineEndAt, Lines, type Document, type Section, type Splice } from '@tocsmith/text'
import { isHtml } from '../pages.js'

/** A line that says something of the block right below it, and has to stay there. */
const annotation = /^ {0,3}(?:<!--.*-->|\{\/\*.*\*\/\}|\{:.*\}|\(.+\)=)\s*$/

/** The edit that gives `heading`, in Markdown or HTML, an anchor for each of `ids`. */
export function anchorSplice(document: Document, heading: Section, ids: readonly string[]): Splice {
  const { source, language } = document
  const lines = new Lines(source)
  const start = lines.startOf(heading.line) + heading.column - 1
  const insert = (at: number, text: string): Splice => ({ start: at, end: at, text })
  const elements = (name: string): string =>
    ids.map((id) => `<${name} id="${escapeHtml(id).replaceAll('{', '&#123;')}"></${name}>`).join('')

  // Inside the heading it disturbs no layout. There it is a span, as the heading may be in a link.
  const tag = /<[a-z](?:[^>"']|"[^"]*"|'[^']*')*>/iy
  tag.lastIndex = start
  const isElement = isHtml(language) || /^<h[1-6]\b/i.test(source.slice(start, start + 4))
  if (isElement && tag.test(source)) return insert(tag.lastIndex, elements('span'))
  const indent = source.slice(lines.startOf(heading.line), start)
  if (/[^\s>]/.test(indent)) return insert(heading.titleStart!, elements('a'))

  // In Markdown it has a line of its own, since some hosts would put it into the heading's slug.
  let line = heading.line
  while (line > 1 && annotation.test(lines.text(line - 1))) line--
  const end = lineEndAt(source, start)
  const blank = indent.trimEnd() + end
  const touches = line > 1 && /[^\s>]/.test(lines.text(line - 1))
  return insert(lines.startOf(line), (touches ? blank : '') + indent + elements('a') + end + blank)
}
