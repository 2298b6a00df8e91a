import { ESCAPABLE, kindOf, RAW, type ElementKind } from './elements.js'
import { withLineFeeds, type HtmlNode } from './node.js'
import { TidyTree, untidy } from './tidy-tree.js'

/** What follows a start tag's name. An unquoted value may not end in `/`, so `/>` always closes. */
const attributes =
  /(?:[\t\n\f\r ]+[^\t\n\f\r />="'<]+(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"[^"]*"|'[^']*'|[^\t\n\f\r >"'][^\t\n\f\r >]*(?<!\/)(?=[\t\n\f\r >])))?){0,200}[\t\n\f\r ]*\/?>/y
const endTag = /<\/([a-zA-Z][\w:.-]*)[\t\n\f\r ]*>/y
const SLASH = 0x2f
const GREATER_THAN = 0x3e
const standardDoctype = /^<!doctype html(>| public "-\/\/W3C\/\/DTD XHTML 1)/i

/**
 * Parse HTML that needs no repair, as nearly all generated pages are, many times faster than a
 * full parser. For anything else the result is `undefined`.
 */
export function parseTidy(source: string): HtmlNode | undefined {
  if (source.includes('\0')) return undefined
  try {
    return scan(source, new TidyTree())
  } catch (error) {
    if (error === untidy) return undefined
    throw error
  }
}

function scan(source: string, tree: TidyTree): HtmlNode {
  let textStart = source.startsWith('\ufeff') ? 1 : 0
  for (let at = source.indexOf('<'); at !== -1;) {
    const read = readerFor(source.charCodeAt(at + 1))
    if (read) {
      if (at > textStart) tree.text(source.slice(textStart, at), textStart)
      textStart = read(source, at, tree)
    }
    at = source.indexOf('<', read ? textStart : at + 1)
  }
  if (textStart < source.length) tree.text(source.slice(textStart), textStart)
  return tree.finish(source.length)
}

/** Each reads the markup that starts at `at`, and returns the offset after it. */
type Reader = (source: string, at: number, tree: TidyTree) => number

/** By the character after `<`. */
function readerFor(code: number): Reader | undefined {
  if (code === SLASH) return readEndTag
  if (isLetter(code)) return readStartTag
  return code === 0x21 || code === 0x3f ? readDeclaration : undefined
}

function readStartTag(source: string, at: number, tree: TidyTree): number {
  let nameEnd = at + 2
  while (isNamePart(source.charCodeAt(nameEnd))) nameEnd++
  let end = nameEnd + 1
  if (source.charCodeAt(nameEnd) !== GREATER_THAN) {
    attributes.lastIndex = nameEnd
    if (!attributes.test(source)) throw untidy
    end = attributes.lastIndex
  }
  const kind = kindOf(source.slice(at + 1, nameEnd))
  const { name } = kind
  const element = tree.open(kind, at, end, source.charCodeAt(end - 2) === SLASH)
  if (end - nameEnd > 2) element.raw = source.slice(nameEnd, end - 1)
  if (tree.foreign) return end
  if (name === 'pre' || name === 'textarea') {
    // A browser drops the first line end of these.
    if (source[end] === '\r') end++
    if (source[end] === '\n') end++
  }
  return kind.flags & RAW ? readRawText(source, end, kind, tree) : end
}

/** A letter, a digit, `-`, `.` or `:`. */
function isNamePart(code: number): boolean {
  return isLetter(code) || (code >= 0x2d && code <= 0x3a && code !== SLASH)
}

function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
}

function readRawText(
  source: string,
  start: number,
  { name, flags }: ElementKind,
  tree: TidyTree,
): number {
  const closing = new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'gi')
  closing.lastIndex = start
  const end = closing.exec(source)?.index
  if (end === undefined) throw untidy
  const raw = source.slice(start, end)
  // After `<!--`, a `<script` inside a script hides the next end tag.
  if (name === 'script' && raw.includes('<!--') && /<script/i.test(raw)) throw untidy
  const text = tree.leaf('text', raw, start, end)
  if (!(flags & ESCAPABLE)) text.decodedValue = withLineFeeds(raw)
  return end
}

function readEndTag(source: string, at: number, tree: TidyTree): number {
  const { name = '' } = tree.current
  const end = at + name.length + 3
  // Nearly every end tag is that of the innermost element, plainly written.
  if (name && source.charCodeAt(end - 1) === GREATER_THAN && source.startsWith(name, at + 2)) {
    tree.close(name, at, end)
    return end
  }
  endTag.lastIndex = at
  const match = endTag.exec(source)
  if (!match) throw untidy
  tree.close(match[1]!.toLowerCase(), at, endTag.lastIndex)
  return endTag.lastIndex
}

/** A comment, a doctype, or an XML declaration. */
function readDeclaration(source: string, at: number, tree: TidyTree): number {
  if (source.startsWith('<!--', at)) {
    const close = source.indexOf('-->', at + 2)
    const raw = source.slice(at + 4, close)
    if (close < at + 4 || raw.includes('--!>')) throw untidy
    tree.leaf('comment', raw, at, close + 3).decodedValue = withLineFeeds(raw)
    return close + 3
  }
  const end = source.indexOf('>', at) + 1
  const declaration = source.slice(at, end)
  if (tree.current !== tree.document || !/^<(\?|!doctype)/i.test(declaration)) throw untidy
  if (declaration[1] === '!') {
    tree.quirks = tree.quirks && standardDoctype.test(declaration) ? false : undefined
  }
  return end
}
