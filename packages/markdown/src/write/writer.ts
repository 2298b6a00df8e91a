import { escapeHtml } from '@tocsmith/core/adapter'
import { escapeMarkdown } from '@tocsmith/core/internal'
import {
  checkLevel,
  checkTitle,
  lineEndAt,
  lineEndsIn,
  runStart,
  type Document,
  type Section,
  type Span,
  type Splice,
  type Writer,
} from '@tocsmith/text'
import { destinationsOf } from '../syntax/definitions.js'
import type { Scan } from '../syntax/blocks.js'
import { fromScan, toDocument } from '../read/document.js'
import { withEntities } from '../syntax/entities.js'
import type { MarkdownHeading } from '../read/headings.js'
import { markdownSections } from './sections.js'

type Heading = Section & MarkdownHeading

/** What a title holds besides its words: empty anchors, comments and footnote marks. */
const keepsake = / ?(?:<(a|span)\s[^<>]*(?:\/>|><\/\1>)|<!--[^<>]*-->|\[\^[^\s[\]]+\]) ?/gi

/** A heading takes the style of the file's first at its new level, and else keeps its own. */
export async function markdownWriter(document: Document, mdx: boolean): Promise<Writer> {
  const { source, language } = document
  const headings = document.headings as Heading[]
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
    return `${signs} ${title.replace(/(?<=^| )#+$/, '\\$&')}${isClosed ? ` ${signs}` : ''}`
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
    const title = source.slice(titleStart, runStart(source, ' \t\r\n', closing.start, titleStart))
    const model = models.get(level)?.syntax
    if (syntax === 'setext') {
      return level <= 2 && model !== 'atx'
        ? [{ ...closing, text: '=-'[level - 1]!.repeat(lengthOf(closing)) }]
        : [
            {
              start,
              end,
              text: atx(
                title
                  .split(/[\r\n]+/)
                  .map((line) => line.trim())
                  .join(' '),
                level,
              ),
            },
          ]
    }
    const above = runStart(source, ' \t\r\n', start)
    const standsFree = above === 0 || lineEndsIn(source.slice(above, start)) > 1
    if (model === 'setext' && standsFree && canUnderline(title)) {
      return [{ start, end, text: title + lineEndAt(source, start) + underline(title, level) }]
    }
    const text = '#'.repeat(level)
    const opening = { start, end: start + heading.level, text }
    return lengthOf(closing) === heading.level ? [opening, { ...closing, text }] : [opening]
  }

  function retitle(heading: Heading, title: string): Splice[] {
    const { syntax, titleStart, titleEnd, line } = heading
    const old = source.slice(titleStart, titleEnd)
    let [lead, trail] = ['', '']
    for (const { 0: part, index } of old.matchAll(keepsake)) {
      if (index === lead.length) lead += part
      else trail += part.trimEnd()
    }
    // Without `headingIds` this is text, but some other tool is likely to read it as an ID.
    const id = / \{#[^{}]+\}$/.exec(old)?.[0] ?? ''
    const words = id && title.endsWith(id) ? title.slice(0, -id.length) : title
    let text = lead + spelled(words, line, syntax) + trail + id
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

  function spelled(title: string, line?: number, syntax: Heading['syntax'] = 'atx'): string {
    const text = checkTitle(title, line)
    if (syntax === 'html' && !mdx) return escapeHtml(text)
    const escaped = escapeMarkdown(text).replace(/(?<=^| )#+$/, '\\$&')
    if (syntax !== 'setext') return escaped
    return escaped.replace(/^[#>+=|:-]|(?<=^\d+)[.)](?= |$)|\|/g, '\\$&')
  }

  const scanned = await withEntities((entities) => fromScan(document.parsed as Scan, entities))
  return {
    ...markdownSections(scanned, headings),
    blankBefore: true,
    async warningsOn(text) {
      const before = destinationsOf(scanned)
      if (before.size === 0) return []
      const after = destinationsOf(
        await withEntities((entities) => toDocument(text, mdx, entities, scanned.dialect)),
      )
      // Of two definitions of a label, the first holds for the whole file.
      return [...after]
        .filter(([key, url]) => (before.get(key) ?? url) !== url)
        .map(
          ([key, url]) =>
            `[${key.toLowerCase()}] now leads to "${url}" and not to "${before.get(key)}"; give each definition a label of its own`,
        )
    },
    retitle: (heading, title) => retitle(heading as Heading, title),
    relevel(heading, level) {
      if (level === heading.level) return []
      checkLevel(language.title, level, 6, heading.line)
      return relevel(heading as Heading, level)
    },
    create(title, level) {
      checkLevel(language.title, level, 6)
      const text = spelled(title)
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
