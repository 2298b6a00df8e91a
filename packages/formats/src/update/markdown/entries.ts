// One line of a Markdown list, taken apart so that each piece can stay or change on its own.
import {
  BACKTICK,
  CodeSpans,
  labelKey,
  readResource,
  skipRun,
  type MarkdownDocument,
} from '@tocsmith/markdown'
import { matchAt } from '@tocsmith/text'

/** The pieces of an item's first line after its marker. Joined in this order, they are that text. */
export interface EntryText {
  /** What comes before the link: emphasis, a section number, or the author's words. */
  before: string
  /** `[`, or the start tag of an `<a>`. */
  opening: string
  label: string
  /** From the end of the label to the end of the link, as in `](#a "Title")` or `][a]`. */
  closing: string
  after: string
}

export interface Entry extends EntryText {
  /** As written, without angle brackets. */
  url: string
  /** The key of the definition that holds `url`, for a link in reference style. */
  reference?: string
}

const MARKER = String.raw`[-*+]|\d{1,9}[.)]`
/** A bullet or a number, with the space before and after it. */
export const listMarker = new RegExp(String.raw`^([ \t]*)(${MARKER})([ \t]+|$)`)
const markerBeforeText = new RegExp(String.raw`[ \t]*(?:${MARKER})[ \t]+`, 'gy')
const indentOrMarker = new RegExp(String.raw`^(?: ?\t| {2}| ?(?:${MARKER})(?![^ \t\r\n]))`)

/** `2.1 ` or `2.1. `, as people and other tools put it before a title. */
export const sectionNumber = /^\d+(?:\.\d+)*\\?\.?[ \t]+/

/** The first link of `text`, which is one line without its marker. */
export function readEntry(text: string, document: MarkdownDocument): Entry | undefined {
  const spans = new CodeSpans(text)
  const open: number[] = []
  let found: Entry | undefined
  for (let at = 0; at < text.length; at++) {
    const sign = text[at]
    if (sign === '\\') at++
    else if (sign === '[') open.push(at)
    else if (sign === '`') {
      const from = skipRun(text, at, BACKTICK)
      at = (spans.read(from, from - at)?.end ?? from) - 1
    } else if (sign === '<' && open.length === 0) found = readAnchor(text, at)
    else if (sign === ']' && open.length > 0) {
      // Some writers put a link inside a label, so only the outermost brackets count.
      const start = open.pop()!
      const isOuter = open.length === 0 && text[start - 1] !== '!'
      found = isOuter ? readLink(text, start, at, document) : undefined
    }
    if (found) return found
  }
  return undefined
}

function readLink(
  text: string,
  start: number,
  end: number,
  document: MarkdownDocument,
): Entry | undefined {
  const label = text.slice(start + 1, end)
  const upTo = (next: number): EntryText => ({
    before: text.slice(0, start),
    opening: '[',
    label,
    closing: text.slice(end, next),
    after: text.slice(next),
  })
  const target = text[end + 1] === '(' ? readResource(text, end + 1) : undefined
  if (target) return { ...upTo(target.next), url: text.slice(target.start, target.end) }
  // Other writers leave spaces and brackets in a fragment, where Markdown takes none.
  const broken = matchAt(/\]\((#.*)\)[*_ \t]*$/y, text, end)
  if (broken) return { ...upTo(end + broken[1]!.length + 3), url: broken[1]! }

  const [written = '', name] = matchAt(/\[([^[\]]*)\]/y, text, end + 1) ?? []
  const reference = labelKey(name || label)
  const url = document.destinations().get(reference)
  return url === undefined ? undefined : { ...upTo(end + 1 + written.length), url, reference }
}

function readAnchor(text: string, start: number): Entry | undefined {
  const match = matchAt(/(<a href=["']([^"'<>]*)["'][^<>]*>)(.{0,500}?)<\/a>/iy, text, start)
  if (!match) return undefined
  const [whole, opening, url, label] = match as unknown as [string, string, string, string]
  const [before, after] = [text.slice(0, start), text.slice(start + whole.length)]
  return { before, opening, label, closing: whole.slice(-4), after, url }
}

/** Whether the line has words beside its link. Emphasis and a section number are only style. */
export function hasProse({ before, after }: EntryText): boolean {
  const lead = before.replace(/^[*_]+/, '').replace(sectionNumber, '')
  return /[^*_\s]/.test(lead + after)
}

/** `line` without its markers. It has several where a level is skipped: `- - [Deep](#deep)`. */
function withoutBullets(line: string): string {
  let start = 0
  for (const [marker] of line.matchAll(markerBeforeText)) start += marker.length
  return line.slice(start)
}

/** Whether a line is a list item that holds one in-page link and nothing else. */
export function isPlainEntry(line: string, document: MarkdownDocument): boolean {
  const text = withoutBullets(line)
  const entry = text === line ? undefined : readEntry(text, document)
  return !!entry?.url.startsWith('#') && !hasProse(entry)
}

/** Whether a line, after a list and a blank line, would become part of that list. */
export function joinsList(line: string): boolean {
  return indentOrMarker.test(line)
}
