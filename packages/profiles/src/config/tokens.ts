// Cuts JavaScript and TypeScript into tokens, and puts what brackets hold into groups.
import { matchAt } from '@tocsmith/text'

/** A word, a sign, or a string with its quotes; or a group. */
export type Token = string | Group

export interface Group {
  bracket: string
  tokens: Token[]
}

const lexeme =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|[\p{ID_Continue}$]+|\.\.\.|=>|\|\||\?\?|[=!]==?|[^]/uy
const regularExpression = /\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y
/** After one of these, a slash starts a regular expression and is no division. */
const beforeValue = /^(?:[,=:?!&|;]|=>|\|\||\?\?|return)$/

export function tokensOf(source: string): Token[] {
  const open: Token[][] = [[]]
  for (let at = 0; at < source.length;) {
    const tokens = open.at(-1)!
    const last = tokens.at(-1) ?? ','
    const expectsValue = typeof last === 'string' && beforeValue.test(last)
    const [text] =
      (expectsValue && matchAt(regularExpression, source, at)) || matchAt(lexeme, source, at)!
    at += text.length

    if (/^(?:\s|\/[/*])/.test(text)) continue
    if (/^[([{]$/.test(text)) {
      const group: Group = { bracket: text, tokens: [] }
      tokens.push(group)
      open.push(group.tokens)
    } else if (!/^[)\]}]$/.test(text)) tokens.push(text)
    else if (open.length > 1) open.pop()
  }
  return open[0]!
}

export function isGroup(token: Token | undefined, bracket: string): token is Group {
  return typeof token === 'object' && token.bracket === bracket
}

export function isWord(token: Token | undefined): token is string {
  return typeof token === 'string' && /^[\p{ID_Continue}$]/u.test(token)
}

/** What is between the quotes, if `token` is a string. */
export function stringOf(token: Token | undefined): string | undefined {
  if (typeof token !== 'string' || !/^["'`][^]/.test(token)) return undefined
  return token.slice(1, -1).replace(/\\([^])/g, '$1')
}

/** The runs of tokens between each `sign` and the next. */
export function splitAt(tokens: Token[], sign: string): Token[][] {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (token === sign) parts.push([])
    else parts.at(-1)!.push(token)
  }
  return parts.filter((part) => part.length > 0)
}
