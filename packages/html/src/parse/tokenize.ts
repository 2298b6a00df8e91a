import { spells, Tag } from './tag.js'

/** How the text after a start tag is read. In all but `markup`, only its own end tag is a tag. */
export type Content = 'markup' | 'escapable' | 'raw' | 'script' | 'endless'

/** Makes a tree of the tokens, and knows what the tokenizer needs to know of that tree. */
export interface TreeBuilder {
  /** The innermost element is SVG or MathML, where CDATA is text. */
  readonly inForeign: boolean
  startTag(tag: Tag): Content
  endTag(tag: Tag): void
  text(start: number, end: number, content: Content): void
  comment(text: string, start: number, end: number): void
  doctype(text: string): void
  /** A shortcut: take the markup at `at` without tokens, and return the offset after it; or `at`. */
  take?(at: number): number
}

const EXCLAMATION = 0x21
const SLASH = 0x2f
const LESS_THAN = 0x3c
const QUESTION = 0x3f

/** Cut `source` into the standard's tokens. It makes no string of what nobody asks for. */
export function tokenize(source: string, builder: TreeBuilder): void {
  const tag = new Tag(source)
  // A browser's decoder drops the byte order mark.
  let at = source.startsWith('\ufeff') ? 1 : 0
  while (at < source.length) {
    const start = markupAfter(source, at)
    if (start > at) builder.text(at, start, 'markup')
    if (start === source.length) break
    at = builder.take?.(start) ?? start
    if (at === start) at = readMarkup(tag, start, builder)
  }
}

/** The offset of the next `<` that is not text, or the end. */
function markupAfter(source: string, from: number): number {
  let at = source.charCodeAt(from) === LESS_THAN ? from : source.indexOf('<', from)
  for (; at >= 0 && at + 1 < source.length; at = source.indexOf('<', at + 1)) {
    const next = source.charCodeAt(at + 1)
    if (isLetter(next) || next === EXCLAMATION || next === QUESTION) return at
    if (next === SLASH && at + 2 < source.length) return at
  }
  return source.length
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
}

/** Like the other readers, it returns the offset after what it has read. */
function readMarkup(tag: Tag, at: number, builder: TreeBuilder): number {
  const { source } = tag
  const closes = source.charCodeAt(at + 1) === SLASH
  if (!isLetter(source.charCodeAt(closes ? at + 2 : at + 1))) {
    return readDeclaration(source, at, builder)
  }
  if (!tag.read(at)) return source.length
  if (closes) {
    builder.endTag(tag)
    return tag.end
  }
  const content = builder.startTag(tag)
  if (content === 'markup') return tag.end
  const end = content === 'endless' ? source.length : endOfText(tag, content)
  if (end > tag.end) builder.text(tag.end, end, content)
  return end
}

/** Where the end tag stands that matches `tag`, or the end. */
function endOfText({ source, kind, end }: Tag, content: Content): number {
  const signs =
    content === 'script'
      ? /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi
      : new RegExp(`</${kind.name}[\\t\\n\\f\\r />]`, 'gi')
  signs.lastIndex = end
  // After `<!--`, a `<script` inside a script hides the next end tag.
  let commented = false
  let nested = false
  for (let match; (match = signs.exec(source));) {
    const [sign] = match
    if (sign === '<!') commented = true
    else if (sign === '-->') commented = nested = false
    else if (sign[1] !== '/') nested = commented
    else if (nested) nested = false
    else return match.index
  }
  return source.length
}

/** A comment, a doctype, CDATA, or something that a browser takes for a comment. */
function readDeclaration(source: string, at: number, builder: TreeBuilder): number {
  if (source.startsWith('<!--', at)) return readComment(source, at, builder)
  if (source.startsWith('<![CDATA[', at) && builder.inForeign) {
    const start = at + '<![CDATA['.length
    const close = indexOrEnd(source, ']]>', start)
    if (close > start) builder.text(start, close, 'raw')
    return close + ']]>'.length
  }
  const close = indexOrEnd(source, '>', at)
  const end = Math.min(close + 1, source.length)
  if (spells(source, at, '<!doctype')) builder.doctype(source.slice(at, end))
  else if (!source.startsWith('</>', at)) {
    builder.comment(source.slice(source[at + 1] === '?' ? at + 1 : at + 2, close), at, end)
  }
  return end
}

function readComment(source: string, at: number, builder: TreeBuilder): number {
  const start = at + '<!--'.length
  const abrupt = /-?>/y
  const closing = /--!?>|(?:--!|--?)?$/g
  abrupt.lastIndex = closing.lastIndex = start
  const close = abrupt.exec(source) ?? closing.exec(source)!
  const end = close.index + close[0].length
  builder.comment(source.slice(start, close.index), at, end)
  return end
}

function indexOrEnd(source: string, text: string, from: number): number {
  const index = source.indexOf(text, from)
  return index < 0 ? source.length : index
}
