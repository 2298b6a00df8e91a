import { attributePattern, type HtmlNode } from './node.js'

/** The offsets of a whole attribute, and of its value inside any quotes. */
export interface AttributeSpan {
  start: number
  end: number
  valueStart: number
  valueEnd: number
}

/** Where `source` has the attribute `name` of `element`. */
export function attributeSpan(
  source: string,
  element: HtmlNode,
  name: string,
): AttributeSpan | undefined {
  if (element.start === -1) return undefined
  const offset = element.start + 1 + element.name!.length
  const rest = source.slice(offset, element.contentStart)
  for (const match of rest.matchAll(new RegExp(attributePattern.source, 'g'))) {
    const [whole, key, double, single, bare = ''] = match
    if (key!.toLowerCase() !== name) continue
    const start = offset + match.index
    const end = start + whole.length
    const quoted = double ?? single
    const valueEnd = quoted === undefined ? end : end - 1
    return { start, end, valueStart: valueEnd - (quoted ?? bare).length, valueEnd }
  }
  return undefined
}
