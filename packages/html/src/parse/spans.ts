// Where the parts of an element's tags stand in the text.
import { attributePattern, type HtmlNode } from './node.js'

/** The offsets of a whole attribute, and of its value inside any quotes. */
export interface AttributeSpan {
  /** In lower case. */
  name: string
  start: number
  end: number
  valueStart: number
  valueEnd: number
}

/** The offset after the name in a start tag. Its length would not do: `<image>` is an `img`. */
export function nameEnd(source: string, element: HtmlNode): number {
  const name = /[^\t\n\f\r />]*/y
  name.lastIndex = element.start
  name.test(source)
  return name.lastIndex
}

/** Where `source` has each attribute of `element`. */
export function attributeSpans(source: string, element: HtmlNode): AttributeSpan[] {
  if (element.start === -1) return []
  const offset = nameEnd(source, element)
  const rest = source.slice(offset, element.contentStart)
  return Array.from(rest.matchAll(new RegExp(attributePattern.source, 'g')), (match) => {
    const [whole, key, double, single, bare = ''] = match
    const start = offset + match.index
    const end = start + whole.length
    const quoted = double ?? single
    const valueEnd = quoted === undefined ? end : end - 1
    const valueStart = valueEnd - (quoted ?? bare).length
    return { name: key!.toLowerCase(), start, end, valueStart, valueEnd }
  })
}

/** Where `source` has the attribute `name` of `element`. */
export function attributeSpan(
  source: string,
  element: HtmlNode,
  name: string,
): AttributeSpan | undefined {
  return attributeSpans(source, element).find((span) => span.name === name)
}

/** The offset of an element's end tag, or of its end if it has none. */
export function contentEndOf(source: string, { name = '', start, end }: HtmlNode): number {
  if (end < 0) return source.length
  const close = source.lastIndexOf('<', end - 1)
  const isClosed = /^<\/([^\s>]+)\s*>$/.exec(source.slice(close, end))?.[1]!.toLowerCase() === name
  return start >= 0 && isClosed ? close : end
}
