import {
  BLANK,
  checkLevel,
  lineEndAt,
  lineEndsIn,
  runStart,
  type Document,
  type Section,
  type Span,
  type Splice,
  type TitleOptions,
  type Writer,
} from '@tocsmith/text'
import { destinationsOf } from '../syntax/definitions.js'
import type { Scan } from '../syntax/blocks.js'
import { fromScan, toDocument } from '../read/document.js'
import { allEntities } from '../syntax/all-entities.js'
import type { MarkdownHeading } from '../read/headings.js'
import { markdownSections } from './sections.js'
import { escapeClosingHashes, titleWriter } from './title.js'

type Heading = Section & MarkdownHeading

/** A heading takes the style of the file's first at its new level, and else keeps its own. */
export function markdownWriter(document: Document, mdx: boolean): Writer {
  const { source, language } = document
  const headings = document.headings as Heading[]
  const scanned = fromScan(document.parsed as Scan, allEntities)
  const writeTitle = titleWriter(document, scanned)
  const models = new Map<number, Heading>()
  for (const heading of headings.toReversed()) {
    if (!heading.contained && heading.syntax !== 'html') models.set(heading.level, heading)
  }
  const firstAtx = headings.find(({ syntax, contained }) => syntax === 'atx' && !contained)

  /** The closing hashes or the underline; an empty span where there are none. */
  function closingOf({ syntax, titleEnd, end }: Heading): Span {
    const last = runStart(source, ' \t', end, titleEnd)
    const start = runStart(source, syntax === 'atx' ? '#' : '=-', last, titleEnd)
    return { start, end: last }
  }

  function atx(title: string, level: number): string {
    const model = models.get(level) ?? firstAtx
    const signs = '#'.repeat(level)
    const isClosed = model?.syntax === 'atx' && lengthOf(closingOf(model)) > 0
    return `${signs} ${escapeClosingHashes(title)}${isClosed ? ` ${signs}` : ''}`
  }

  function underline(title: string, level: number): string {
    return '=-'[level - 1]!.repeat(Math.max(3, [...title].length))
  }

  function relevel(heading: Heading, level: number): Splice[] {
    const { syntax, start, end, titleStart, titleEnd } = heading
    if (syntax === 'html') {
      const digits = /^<\/h\d/i.test(source.slice(titleEnd, end))
        ? [start + 2, titleEnd + 3]
        : [start + 2]
      return digits.map((at) => ({ start: at, end: at + 1, text: String(level) }))
    }
    const closing = closingOf(heading)
    const title = source.slice(titleStart, runStart(source, BLANK, closing.start, titleStart))
    const model = models.get(level)?.syntax
    if (syntax === 'setext') {
      if (level <= 2 && model !== 'atx') {
        return [{ ...closing, text: '=-'[level - 1]!.repeat(lengthOf(closing)) }]
      }
      const lines = title.split(/[\r\n]+/).map((line) => line.trim())
      return [{ start, end, text: atx(lines.join(' '), level) }]
    }
    const above = runStart(source, BLANK, start)
    const standsFree = above === 0 || lineEndsIn(source.slice(above, start)) > 1
    if (model === 'setext' && standsFree && canUnderline(title)) {
      return [{ start, end, text: title + lineEndAt(source, start) + underline(title, level) }]
    }
    const text = '#'.repeat(level)
    const opening = { start, end: start + heading.level, text }
    return lengthOf(closing) === heading.level ? [opening, { ...closing, text }] : [opening]
  }

  function titleOf({ titleStart, titleEnd }: Heading): string {
    return source
      .slice(titleStart, titleEnd)
      .replace(/(?<![ \t])[ \t]*[\r\n]\s*/g, ' ')
      .trim()
  }

  function retitle(heading: Heading, title: string, options?: TitleOptions): Splice[] {
    const { syntax, titleStart, titleEnd } = heading
    const old = source.slice(titleStart, titleEnd)
    let text = writeTitle(titleOf(heading), title, heading, options)
    if (syntax === 'atx' && !old) {
      text =
        (source[titleStart - 1] === '#' ? ' ' : '') +
        text +
        (/\S/.test(source[titleEnd] ?? '') ? ' ' : '')
    }
    const splice = { start: titleStart, end: titleEnd, text }
    if (syntax !== 'setext') return [splice]
    const closing = closingOf(heading)
    const fitted = lengthOf(closing) === Math.max(3, [...old].length)
    return fitted ? [splice, { ...closing, text: underline(text, heading.level) }] : [splice]
  }

  return {
    ...markdownSections(scanned, headings),
    blankBefore: true,
    warningsOn(text) {
      const before = destinationsOf(scanned)
      if (before.size === 0) return []
      const after = destinationsOf(toDocument(text, mdx, allEntities, scanned.dialect))
      // Of two definitions of a label, the first holds for the whole file.
      return [...after]
        .filter(([key, url]) => (before.get(key) ?? url) !== url)
        .map(
          ([key, url]) =>
            `[${key.toLowerCase()}] now leads to "${url}" and not to "${before.get(key)}"; give each definition a label of its own`,
        )
    },
    titleOf: (heading) => titleOf(heading as Heading),
    retitle: (heading, title, options) => retitle(heading as Heading, title, options),
    relevel(heading, level) {
      if (level === heading.level) return []
      checkLevel(language.title, level, 6, heading.line)
      return relevel(heading as Heading, level)
    },
    create(title, level, options) {
      checkLevel(language.title, level, 6)
      const text = writeTitle('', title, { syntax: 'atx' }, options)
      const model = models.get(level) ?? models.get(level - 1)
      const isUnderlined = level <= 2 && model?.syntax === 'setext' && canUnderline(text)
      return isUnderlined ? [text, underline(text, level)] : [atx(text, level)]
    },
  }
}

function lengthOf({ start, end }: Span): number {
  return end - start
}

/** Whether a line that starts so is surely a paragraph, in MDX too. */
function canUnderline(title: string): boolean {
  return /^(?!import |export |\d+[.)](?: |$))(?:[\p{L}\p{N}\\]|[*_`]{1,2}[\p{L}\p{N}])[^|]*$/u.test(
    title,
  )
}
