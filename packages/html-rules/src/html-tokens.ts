import { isOmitComment } from '@tocsmith/core/adapter'
import { Tokenizer } from 'htmlparser2'
import { rankOf } from './tree.js'

export interface OpenTag {
  kind: 'open'
  name: string
  attributes: Record<string, string | undefined>
}

/** Markdown, raw HTML and JSX in one form. It is flat, because raw tags need not pair up. */
export type Token =
  | OpenTag
  | { kind: 'close'; name: string }
  | { kind: 'text'; value: string; formula?: boolean }
  /** `end` is the offset after the comment in its node's value. */
  | { kind: 'comment'; value: string; end: number }

export function htmlTokens(html: string): Token[] {
  const tokens: Token[] = []
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase()
  const ignore = (): void => {}
  let tag: OpenTag
  let attribute = ''
  let value = ''

  function addText(text: string): void {
    const last = tokens.at(-1)
    if (last?.kind === 'text') last.value += text
    else tokens.push({ kind: 'text', value: text })
  }

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname: (start, end) => {
        tag = { kind: 'open', name: nameAt(start, end), attributes: {} }
      },
      onattribname: (start, end) => ([attribute, value] = [nameAt(start, end), '']),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (code) => (value += String.fromCodePoint(code)),
      onattribend: () => (tag.attributes[attribute] ??= value),
      onopentagend: () => tokens.push(tag),
      onselfclosingtag: () => tokens.push(tag, { kind: 'close', name: tag.name }),
      onclosetag: (start, end) => tokens.push({ kind: 'close', name: nameAt(start, end) }),
      ontext: (start, end) => addText(html.slice(start, end)),
      ontextentity: (code) => addText(String.fromCodePoint(code)),
      oncomment: (start, end, dashes) =>
        tokens.push({ kind: 'comment', value: html.slice(start, end - dashes), end: end + 1 }),
      oncdata: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  )
  tokenizer.write(html)
  tokenizer.end()
  return tokens
}

/** The IDs that a link can reach on a start tag. */
export function idsOfTag(token: Token | undefined): string[] {
  if (token?.kind !== 'open') return []
  const { id, name } = token.attributes
  return [id, token.name === 'a' && name].filter((each): each is string => !!each)
}

export function isHeadingTag(token: Token): boolean {
  return 'name' in token && rankOf(token.name) > 0
}

/** What stands in the heading whose start tag is at `start`. */
export function insideHeading(tokens: readonly Token[], start: number): Token[] {
  let end = start + 1
  while (end < tokens.length && !isHeadingTag(tokens[end]!)) end++
  return tokens.slice(start + 1, end)
}

export function isOmit(token: Token | undefined): boolean {
  return token?.kind === 'comment' && isOmitComment(token.value)
}

export function isBlank(token: Token | undefined): boolean {
  return token?.kind === 'text' && !token.value.trim()
}
