import { escapeHtml } from '@tocsmith/core/adapter'
import { rankOf, readLabel } from '@tocsmith/html-rules'
import {
  BLANK,
  checkLevel,
  checkTitle,
  trimmed,
  type Document,
  type Section,
  type Splice,
  type Writer,
} from '@tocsmith/text'
import { attributeSpan } from '../parse/attribute-span.js'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import { elementOf, hasText, htmlSections } from './sections.js'

export function htmlWriter(document: Document): Writer {
  const { source } = document

  function relevel(heading: Section, level: number): Splice[] {
    if (level === heading.level) return []
    const element = elementOf(heading)
    const rank = rankOf(element.name!)
    const stated = attributeSpan(source, element, 'aria-level')
    if (stated || !rank) {
      checkLevel('HTML', level, 9, heading.line)
      if (stated) return [{ start: stated.valueStart, end: stated.valueEnd, text: String(level) }]
      const start = element.start + 1 + element.name!.length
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

  /** Only the words go: a permalink, an anchor, an icon and a link around the title stay. */
  function retitle(heading: Section, title: string): Splice[] {
    const text = escapeHtml(checkTitle(title, heading.line))
    let holder = elementOf(heading)
    let words = wordsIn(holder)
    while (words.length === 1 && /^(a|span)$/.test(words[0]!.name ?? '')) {
      holder = words[0]!
      words = wordsIn(holder)
    }
    if (words.length === 0) return [{ start: holder.contentStart, end: holder.contentStart, text }]
    const whole = trimmed(source, words[0]!.start, words.at(-1)!.end, BLANK)
    const replaced = new Set(words)
    const between = holder.children
      .filter((node) => node.name && !replaced.has(node))
      .filter(({ start }) => start > whole.start && start < whole.end)
      .map(({ start, end }) => source.slice(start, end))
    return [{ ...whole, text: text + between.join('') }]
  }

  return {
    ...htmlSections(document),
    inline: true,
    blankBefore: false,
    relevel,
    retitle,
    create(title, level) {
      checkLevel('HTML', level, 6)
      return [`<h${level}>${escapeHtml(checkTitle(title))}</h${level}>`]
    },
  }
}

/** The children of `element` that a label shows text of. */
function wordsIn(element: HtmlNode): HtmlNode[] {
  return element.children.filter((child) => {
    const children = (node: HtmlNode): HtmlNode[] => (node === element ? [child] : node.children)
    return hasText(child) && readLabel(element, { ...htmlTree, children }).text
  })
}
