import { decodeHTMLStrict } from 'entities/decode'
import { Parser, type Handler } from 'htmlparser2'
import { HtmlNode, MAX_ELEMENT_DEPTH, tooDeep } from './node.js'

/** Parse XHTML or other XML: `<x/>` is empty, CDATA is text, and no tag is implied. */
export function parseXml(source: string): HtmlNode {
  const document = new HtmlNode('document', undefined, 0)
  document.end = source.length
  let current = document
  let depth = 0
  let inCdata = false

  function leaf(type: 'text' | 'comment', value: string): void {
    const node = new HtmlNode(type, undefined, parser.startIndex, current)
    node.decodedValue = value
    node.end = parser.endIndex + 1
  }

  const handler: Partial<Handler> = {
    onopentag(name, attributes) {
      if (++depth > MAX_ELEMENT_DEPTH) throw tooDeep()
      // The parser's start can lag behind the tag, after a declaration or a spaced end tag.
      const start = source.indexOf(`<${name}`, parser.startIndex)
      current = new HtmlNode('element', name.toLowerCase(), start, current)
      current.contentStart = parser.endIndex + 1
      current.decodedAttributes = new Map(
        Object.entries(attributes).map(([key, value]) => [key, decodeHTMLStrict(value)]),
      )
    },
    onclosetag(_, implied) {
      if (!current.parent) return
      const end = implied ? parser.startIndex : source.indexOf('>', parser.endIndex) + 1
      current.end = Math.max(end, current.contentStart)
      current = current.parent
      depth--
    },
    // XHTML's DTD declares HTML's entities, which an XML parser alone does not know.
    ontext: (text) => leaf('text', inCdata ? text : decodeHTMLStrict(text)),
    oncomment: (text) => leaf('comment', text),
    oncdatastart: () => void (inCdata = true),
    oncdataend: () => void (inCdata = false),
  }
  const parser = new Parser(handler, { xmlMode: true, decodeEntities: false })
  parser.end(source)
  return document
}
