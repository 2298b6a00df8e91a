import type { Span } from '@tocsmith/text'
import { startsLine } from '@tocsmith/text'
import { lineEnd, trimEnd } from '../spacing.js'

export interface Token extends Span {
  type: 'comment' | 'directive' | 'literal' | 'word' | 'sign'
  text: string
}

/** Cut C, C++ or C# into just the tokens that it takes to follow brackets and directives. */
export function tokenize(text: string, dialect: 'c' | 'csharp' = 'c'): Token[] {
  const tokens: Token[] = []
  const next = /\/[/*]|::|->|\d[\w.']*|[\w$\u0080-\uffff]+|\S/g
  const after = (closer: string, from: number): number => {
    const at = text.indexOf(closer, from)
    return at < 0 ? text.length : at + closer.length
  }

  /** The end of a literal, or of the line if it is not closed there. */
  function quoteEnd(start: number): number {
    let at = start + 1
    while (at < text.length && text[at] !== text[start] && text[at] !== '\n') {
      at += text[at] === '\\' ? 2 : 1
    }
    return text[at] === text[start] ? at + 1 : Math.min(at, text.length)
  }

  function stringEnd(start: number): number {
    const before = text.slice(Math.max(0, start - 4), start)
    const opening = text.slice(start, start + 18)
    if (dialect === 'c') {
      const raw = /\b(?:u8|[uUL])?R$/.test(before) && /^"([^\s()\\]*)\(/.exec(opening)
      return raw ? after(`)${raw[1]}"`, start) : quoteEnd(start)
    }
    if (!/@\$?$/.test(before)) {
      const fence = /^"{3,}/.exec(opening)?.[0]
      return fence ? after(fence, start + fence.length) : quoteEnd(start)
    }
    let end = after('"', start + 1)
    while (text[end] === '"') end = after('"', end + 1)
    return end
  }

  /** A directive goes on over escaped line ends, and over comments. */
  function directiveEnd(at: number): number {
    while (at < text.length && text[at] !== '\n') {
      if (text.startsWith('//', at) || dialect === 'csharp') return lineEnd(text, at)
      if (text.startsWith('/*', at)) at = after('*/', at + 2)
      else if (text[at] === '"' || text[at] === "'") at = quoteEnd(at)
      else at += text[at] === '\\' ? 2 : 1
    }
    return trimEnd(text, Math.min(at, text.length))
  }

  for (let match; (match = next.exec(text));) {
    const [first] = match
    const start = match.index
    let type: Token['type'] = 'literal'
    let end = next.lastIndex
    if (first === '//') [type, end] = ['comment', lineEnd(text, start)]
    else if (first === '/*') [type, end] = ['comment', after('*/', end)]
    else if (first === '#' && startsLine(text, start))
      [type, end] = ['directive', directiveEnd(end)]
    else if (first === '"') end = stringEnd(start)
    else if (first === "'") end = quoteEnd(start)
    else if (first[0]! < '0' || first[0]! > '9')
      type = /^[\w$\u0080-\uffff]/.test(first) ? 'word' : 'sign'
    tokens.push({ type, start, end, text: end === next.lastIndex ? first : text.slice(start, end) })
    next.lastIndex = end
  }
  return tokens
}
