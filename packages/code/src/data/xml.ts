import type { Span } from '@tocsmith/text'
import { Parser } from 'htmlparser2'
import type { Definition, Findings } from '../definition.js'
import { MAX_NESTING, tooDeep } from '../limits.js'

/** Elements, each with the attribute that tells it from its siblings. No DTD is loaded. */
export function readXml(text: string): Findings {
  const definitions: Definition[] = []
  const comments: Span[] = []
  const open: Definition[] = []
  let contentEnd = 0

  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        // The parser's start can lag behind the tag, after a declaration or a spaced end tag.
        const start = text.indexOf(`<${name}`, parser.startIndex)
        const detail = attributes.id ?? attributes['xml:id'] ?? attributes.name ?? attributes.key
        contentEnd = parser.endIndex + 1
        definitions.push({ kind: 'element', text: name, detail, at: start + 1, start, end: start })
        if (open.push(definitions.at(-1)!) > MAX_NESTING) throw tooDeep()
      },
      onclosetag(_, implied) {
        if (!implied) contentEnd = text.indexOf('>', parser.endIndex) + 1 || text.length
        const element = open.pop()
        if (element) element.end = contentEnd
      },
      ontext: () => void (contentEnd = parser.endIndex + 1),
      oncomment() {
        const start = text.indexOf('<!--', Math.max(0, parser.startIndex - 1))
        if (start >= 0) comments.push({ start, end: (contentEnd = parser.endIndex + 1) })
      },
    },
    { xmlMode: true },
  )
  parser.end(withoutDoctype(text))
  return { definitions, comments }
}

/** The parser would end a DOCTYPE at its first `>`, and take markup in entities for elements. */
function withoutDoctype(text: string): string {
  const start = text.indexOf('<!DOCTYPE')
  if (start < 0 || /<[^!?]/.test(text.slice(0, start).replace(/<!--[^]*?(?:-->|$)/g, '')))
    return text
  let inSubset = false
  for (const match of text.slice(start).matchAll(/<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|[[\]>]/g)) {
    if (match[0] === '[' || match[0] === ']') inSubset = match[0] === '['
    if (match[0] !== '>' || inSubset) continue
    const length = match.index + 1
    return text.slice(0, start) + ' '.repeat(length) + text.slice(start + length)
  }
  return text
}
