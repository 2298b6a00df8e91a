import { decodeHTMLStrict } from 'entities/decode'
import { Parser, type Handler } from 'htmlparser2'
import { kindOf } from './elements.js'
import { MAX_ELEMENT_DEPTH, tooDeep } from './limits.js'
import { commentNode, HtmlNode } from './node.js'
import { Sieve } from './sieve.js'
import { Tag } from './tag.js'

/** Parse XHTML or other XML: `<x/>` is empty, CDATA is text, and no tag is implied. */
export function parseXml(source: string, skim = false): Sieve {
  const sieve = new Sieve(source, skim)
  const tag = new Tag(source)
  let current = sieve.document
  let depth = 0
  let inCdata = false
  /** The outermost open `<svg>`. */
  let svg: HtmlNode | undefined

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
      current.flags = kindOf(name).flags
      if (name === 'svg') svg ??= current
      sieve.enter(current, tag.read(start) ? tag : undefined, svg !== undefined)
    },
    onclosetag(_, implied) {
      if (!current.parent) return
      const end = implied ? parser.startIndex : source.indexOf('>', parser.endIndex) + 1
      current.end = Math.max(end, current.contentStart)
      if (current === svg) svg = undefined
      sieve.leave(current)
      current = current.parent
      depth--
    },
    ontext(text) {
      if (!sieve.keepsAll(current)) return
      const node = sieve.text(current, parser.startIndex, parser.endIndex + 1)
      // XHTML's DTD declares HTML's entities, which an XML parser alone does not know.
      node.decodedValue = inCdata ? text : decodeHTMLStrict(text)
    },
    oncomment(text) {
      if (!sieve.keepsComment(text, current)) return
      current.append(commentNode(text, parser.startIndex, parser.endIndex + 1))
    },
    oncdatastart: () => void (inCdata = true),
    oncdataend: () => void (inCdata = false),
  }
  const parser = new Parser(handler, { xmlMode: true, decodeEntities: false })
  parser.end(source)
  return sieve
}
