import { escapeHtml } from '@tocsmith/core/adapter'
import { collapseSpace } from '@tocsmith/core/internal'
import { isEmpty, MAX_LEVEL, rankOf, readLabel } from '@tocsmith/html-rules'
import {
  BLANK,
  checkLevel,
  trimmed,
  type Document,
  type Section,
  type Span,
  type Splice,
  type TitleOptions,
  type Writer,
} from '@tocsmith/text'
import {
  commentMarks,
  pairUp,
  splitTitle,
  templateMarks,
  templateMarkup,
  writeTitle,
  type Spelling,
  type TitlePart,
} from '@tocsmith/text/editing'
import { decodeHTML } from 'entities/decode'
import { attributeSpan, contentEndOf, nameEnd } from '../parse/spans.js'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import { elementOf, htmlSections } from './sections.js'

const spelling: Spelling = { language: 'HTML', spell: (text) => [escapeHtml(text)] }

export function htmlWriter(document: Document): Writer {
  const { source } = document

  function relevel(heading: Section, level: number): Splice[] {
    if (level === heading.level) return []
    const element = elementOf(heading)
    const rank = rankOf(element.name!)
    const stated = attributeSpan(source, element, 'aria-level')
    if (stated || !rank) {
      checkLevel('HTML', level, MAX_LEVEL, heading.line)
      if (stated) return [{ start: stated.valueStart, end: stated.valueEnd, text: String(level) }]
      const start = nameEnd(source, element)
      return [{ start, end: start, text: ` aria-level="${level}"` }]
    }
    // Under `headingoffset`, the level is not the digit.
    const digit = rank + level - heading.level
    checkLevel('HTML', digit, 6, heading.line)
    const close = source.lastIndexOf('<', element.end - 1)
    const isClosed = /^<\/h[1-6]\s*>$/i.test(source.slice(close, element.end))
    const offsets = isClosed ? [element.start + 2, close + 3] : [element.start + 2]
    return offsets.map((start) => ({ start, end: start + 1, text: String(digit) }))
  }

  /** What stands between a heading's tags, without the white space at its ends. */
  function contentOf(element: HtmlNode): Span {
    return trimmed(source, element.contentStart, contentEndOf(source, element), BLANK)
  }

  /** The children of `element` within `span`. A permalink, an anchor and an icon are ornaments. */
  function partsOf(element: HtmlNode, span: Span): TitlePart[] {
    const parts = element.children.flatMap((child): TitlePart[] => {
      const written = source.slice(Math.max(child.start, span.start), Math.min(child.end, span.end))
      if (child.type === 'text') return splitTitle(written, templateMarkup, decodeHTML)
      const children = (node: HtmlNode): HtmlNode[] => (node === element ? [child] : node.children)
      const text = isEmpty(child, htmlTree)
        ? ''
        : readLabel(element, { ...htmlTree, children }).text
      if (!text) return [{ kind: 'ornament', source: written, text }]
      if (/^(?:code|kbd|samp|tt|math)$/.test(child.name!))
        return [{ kind: 'words', source: written, text }]
      const inner = contentOf(child)
      const around = {
        opening: source.slice(child.start, inner.start),
        parts: partsOf(child, inner),
        closing: source.slice(inner.end, Math.min(child.end, span.end)),
      }
      return [{ kind: 'words', source: written, text, around }]
    })
    // Where a parser has repaired the tags, the nodes do not add up to the source.
    const whole = source.slice(span.start, span.end)
    if (parts.map((part) => part.source).join('') === whole) return parts
    return [{ kind: 'words', source: whole, text: readLabel(element, htmlTree).text }]
  }

  function retitle(heading: Section, title: string, options?: TitleOptions): Splice[] {
    const element = elementOf(heading)
    const span = contentOf(element)
    const text = writeTitle(() => partsOf(element, span), title, spelling, options, heading.line)
    return [{ ...span, text }]
  }

  return {
    ...htmlSections(document),
    inline: true,
    blankBefore: false,
    relevel,
    retitle,
    titleOf(heading) {
      const { start, end } = contentOf(elementOf(heading))
      return collapseSpace(source.slice(start, end))
    },
    pairsIn: (prose) => pairUp([...templateMarks(prose), ...commentMarks(prose)]),
    create(title, level, options) {
      checkLevel('HTML', level, 6)
      return [`<h${level}>${writeTitle(() => [], title, spelling, options)}</h${level}>`]
    },
  }
}
