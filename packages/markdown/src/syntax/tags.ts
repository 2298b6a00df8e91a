import { matchAt } from '@tocsmith/text'
import { skipWhitespace } from './characters.js'
import { expressionEnd } from './javascript.js'
import { innerTagEnd } from './templates.js'
import type { Attribute, Tag } from './tokens.js'

/** A tag as CommonMark knows one, as a browser does, or as MDX does. */
export type TagSyntax = 'strict' | 'browser' | 'jsx'

/** An attribute's groups are its name, and its value with any quotes. */
const syntaxes: Record<TagSyntax, { name: RegExp; attribute: RegExp }> = {
  strict: {
    name: /<\/?([a-z][a-z\d-]*)/iy,
    attribute:
      /(?<=[\t\n\r ])([a-z_:][\w.:-]*)(?:[\t\n\r ]*=[\t\n\r ]*("[^"]*"|'[^']*'|[^\t\n\r "'=<>`]+))?/iy,
  },
  browser: {
    name: /<\/?([a-z][^\s/>]*)/iy,
    attribute: /\/|([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/y,
  },
  jsx: {
    name: /<\/?([a-z_$\xa1-\uffff][\w$.:\xa1-\uffff-]*|(?=>))/iy,
    attribute: /([a-z_$\xa1-\uffff][\w$:\xa1-\uffff-]*)(?:\s*=\s*("[^"]*"|'[^']*'|(?=\{)))?/iy,
  },
}

const voidNames = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** The start or end tag at `start`. */
export function readTag(text: string, start: number, syntax: TagSyntax): Tag | undefined {
  const patterns = syntaxes[syntax]
  const opening = matchAt(patterns.name, text, start)
  if (!opening) return undefined
  // In JSX, `<B>` is a component and not an element.
  const name = syntax === 'jsx' ? opening[1]! : opening[1]!.toLowerCase()
  const closes = text[start + 1] === '/'
  const attributes = new Map<string, Attribute>()

  for (let at: number | undefined = start + opening[0].length; at !== undefined;) {
    at = skipWhitespace(text, at)
    if (text[at] === '>') {
      const kind = closes ? 'close' : voidNames.test(name) ? 'void' : 'open'
      return { kind, name, attributes, start, end: at + 1 }
    }
    if (closes && syntax !== 'browser') break
    if (text.startsWith('/>', at)) return { kind: 'void', name, attributes, start, end: at + 2 }
    if (syntax === 'jsx' && text[at] === '{') {
      at = expressionEnd(text, at)
      continue
    }
    const match = matchAt(patterns.attribute, text, at)
    if (!match) break
    const [whole, key, matched = ''] = match
    const from: number = at + whole.length - matched.length
    at = syntax === 'jsx' ? from + matched.length : valueEnd(text, from, matched)
    const written = text.slice(from, at)
    if (!key || attributes.has(key.toLowerCase())) continue
    const literal = syntax === 'jsx' && whole.includes('=') && !written && literalAt(text, at)
    if (literal) {
      attributes.set(key.toLowerCase(), literal)
      continue
    }
    const quotes = /^["']/.test(written) && written.endsWith(written[0]!) && written[1] ? 1 : 0
    const value = written.slice(quotes, written.length - quotes)
    attributes.set(key.toLowerCase(), {
      value,
      start: at - written.length + quotes,
      end: at - quotes,
    })
  }
  return undefined
}

/** Where the value at `start` ends, which is later than `matched` in `"{{< ref "a.md" >}}"`. */
function valueEnd(text: string, start: number, matched: string): number {
  const end = start + matched.length
  const opener = Math.max(matched.lastIndexOf('{{'), matched.lastIndexOf('{%'))
  const tagEnd = opener > 0 && /^["']/.test(matched) ? innerTagEnd(text, start + opener) : undefined
  if (!tagEnd || tagEnd < end) return end
  const rest = matchAt(/[^"'<>\s]*["']/y, text, tagEnd)?.[0]
  return rest ? tagEnd + rest.length : end
}

/** The string that is all of the JSX expression at `start`, as in `href={'/a'}`. */
function literalAt(text: string, start: number): Attribute | undefined {
  const [, lead, , value] = matchAt(/(\{\s*(["'`]))([^"'`\\{}]*)\2\s*\}/y, text, start) ?? []
  if (!value) return undefined
  const from = start + lead!.length
  return { value, start: from, end: from + value.length }
}
