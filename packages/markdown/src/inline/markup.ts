import { matchAt } from '@tocsmith/text'
import { decode, type Entities } from '../syntax/entities.js'
import { expressionEnd } from '../syntax/javascript.js'
import { readTag } from '../syntax/tags.js'
import type { Token } from '../syntax/tokens.js'

/** The tokens of a block of HTML, or of JSX and expressions. */
export function markupTokens(text: string, jsx: boolean, entities: Entities): Token[] {
  const tokens: Token[] = []
  const opener = jsx ? /[<{]/g : /<(?:[!?]|\/?[a-z])/gi
  let at = 0
  for (let start; (start = matchAt(opener, text, at)?.index) !== undefined;) {
    if (start > at) tokens.push({ kind: 'text', value: decode(text.slice(at, start), entities) })
    at = readMarkup(start) ?? text.length
  }
  if (at < text.length) tokens.push({ kind: 'text', value: decode(text.slice(at), entities) })
  return tokens

  /** Returns where it ends. What is never closed takes the rest of the block, as in a browser. */
  function readMarkup(start: number): number | undefined {
    if (text[start] === '{') {
      const end = expressionEnd(text, start)
      if (end) tokens.push(expressionToken(text, start, end))
      return end
    }
    if (text.startsWith('<!--', start)) {
      const close = text.indexOf('-->', start + 2)
      if (close < 0) return undefined
      tokens.push({ kind: 'comment', value: text.slice(start + 4, close), start, end: close + 3 })
      return close + 3
    }
    if ('!?'.includes(text[start + 1]!)) return text.indexOf('>', start) + 1 || undefined
    const tag = readTag(text, start, jsx ? 'jsx' : 'browser')
    if (!tag) return undefined
    tokens.push(tag)
    if (jsx || tag.kind !== 'open' || !/^(script|style|textarea)$/.test(tag.name)) return tag.end
    return matchAt(new RegExp(`</${tag.name}`, 'gi'), text, tag.end)?.index
  }
}

/** The MDX expression from `start` to `end`, which may be nothing but a comment. */
export function expressionToken(text: string, start: number, end: number): Token {
  const code = text.slice(start + 1, end - 1).trim()
  if (!code.startsWith('/*') || code.indexOf('*/', 2) !== code.length - 2)
    return { kind: 'expression', value: text.slice(start + 1, end - 1) }
  return { kind: 'comment', value: code.slice(2, -2), isExpression: true, start, end }
}
