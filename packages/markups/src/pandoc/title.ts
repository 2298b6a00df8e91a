import { runStart, trimmed } from '@tocsmith/text'
import { characterReference } from '../entities.js'
import {
  dropped,
  fixed,
  htmlTag,
  inlineReader,
  literal,
  MAX_INLINE_LENGTH,
  nested,
  sticky,
} from '../inline.js'
import type { StyledHeading } from '../two-styles.js'

const ATTRIBUTE = String.raw`[#.]\p{L}[\p{L}\p{N}_:.-]*|-|\p{L}[\p{L}\p{N}_:.-]*=(?:"[^"]*"|'[^']*'|(?!["'])[^\s}]*)`
const ATTRIBUTES = String.raw`\{\s*(?:(?:${ATTRIBUTE})(?:\s+|(?=\})))*\}`
const trailing = new RegExp(String.raw`(?<!\\)${ATTRIBUTES}$`, 'u')

export interface Title extends StyledHeading {
  id?: string
  unlisted: boolean
}

/** Take the closing hashes and the `{#id .class}` off a heading's text. */
export function splitTitle(text: string, sign?: '#'): Title {
  const whole = text.trim()
  const found = whole.endsWith('}')
    ? trailing.exec(whole.slice(-MAX_INLINE_LENGTH))?.[0]
    : undefined
  const before = whole.length - (found?.length ?? 0)
  // Attributes straight after a span, a link or code are theirs.
  const tail = found && !/[\])`]/.test(whole[before - 1] ?? '') ? found : ''
  let { end } = trimmed(whole, 0, whole.length - tail.length)
  const hashes = sign ? runStart(whole, sign, end) : end
  const closed = hashes < end && whole[hashes - 1] !== '\\'
  if (closed) end = hashes

  const words: string[] = tail.match(new RegExp(ATTRIBUTE, 'gu')) ?? []
  const id = words.findLast((word) => /^(?:#|id=)/.test(word))?.replace(/^#|^id=|["']/g, '')
  const title = whole.slice(0, end).trimEnd()
  return {
    title,
    tail: tail && ` ${tail}`,
    sign,
    closed,
    id,
    unlisted: words.includes('.unlisted'),
  }
}

const BRACKETS = String.raw`\[((?:\\.|[^\[\]\\]|\[[^\[\]]*\])*)\]`
const TARGET = String.raw`\((?:[^()]|\([^()]*\))*\)`
const ALNUM = String.raw`[\p{L}\p{N}]`

export const toKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase()

/** Reads titles with Pandoc's default extensions. `references` are the keys that links may use. */
export function titleReader(references: Set<string>): (title: string) => string {
  return inlineReader(/[\\`$^[!<&*_~"'.-]/g, [
    literal(/\\([^\p{L}\p{N}])/uy),
    dropped(/\\[a-zA-Z]+(?:(?:\[[^\]]*\]|\{[^{}]*\})+|\s*)/y),
    dropped(/(?<!`)(`+)[^`]+\1\{=\w+\}|<!--.*?-->/y),
    [
      sticky(`(?<!\`)(\`+)(?!\`)(.+?)(?<!\`)\\1(?!\`)(?:${ATTRIBUTES})?`),
      (match) => match[2]!.trim(),
    ],
    literal(/\$\$(.+?)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/y),
    dropped(sticky(String.raw`\^${BRACKETS}|\[\^[^\s\]]+\]`)),
    nested(sticky(`!?${BRACKETS}(?:${TARGET}(?:${ATTRIBUTES})?|${ATTRIBUTES})`)),
    [
      sticky(String.raw`!?${BRACKETS}(?:\[([^\[\]]*)\])?`),
      ([written, text, key], plain) =>
        references.has(toKey(key || text!))
          ? plain(text!)
          : `${written[0] === '!' ? '!' : ''}[${plain(text!)}]${key === undefined ? '' : `[${plain(key)}]`}`,
    ],
    literal(/<([a-z][a-z\d+.-]+:[^\s<>]+|[^\s<>@]+@[^\s<>]+)>/iy),
    fixed(/<br\s*\/?>/iy, ' '),
    htmlTag,
    characterReference,
    nested(/(\*\*\*|~~)(?!\s)(.+?)\1/y),
    nested(/\*\*(?!\s)(.+?)\*\*(?!\*)/y),
    nested(/\*(?![\s*])((?:\\.|`[^`]*`|\*\*[^*]+\*\*|[^*\\`])+)\*/y),
    nested(sticky(String.raw`(?<!${ALNUM}|_)(_{1,3})(?![\s_])(.+?)(?<![\\_])\1(?!${ALNUM}|_)`)),
    nested(/([~^])((?:\\.|[^\s\\])+?)\1/y),
    ...Object.entries({ '---': '—', '--': '–', '\\.{3}': '…' }).map(([source, sign]) =>
      fixed(sticky(source), sign),
    ),
    fixed(sticky(String.raw`(?<!${ALNUM})"(?=\S)(?=.*")|(?<=^|\s)"(?=\S)`), '“'),
    fixed(/"/y, '”'),
    fixed(sticky(String.raw`(?<=^|[\s(\["-])'(?=\S.*'(?!${ALNUM}))`), '‘'),
    fixed(/'/y, '’'),
  ])
}

export const isUnderline = (line: string): boolean => /^(?:=+|-+)[ \t]*$/.test(line)
