import { isUniform, runEnd, runStart, trimmed } from '@tocsmith/text'
import type { StyledHeading } from '../two-styles.js'

export const UNDERLINES = '=-~^+'

export interface Title extends StyledHeading {
  /** Before `leveloffset`: 1 for `=`. */
  level: number
  id?: string
}

// Bounded, since a Unicode expression that repeats millions of times overflows the stack.
const ID = String.raw`[\p{L}_:][\p{L}\p{M}\p{N}_:.-]{0,1000}`
const ANCHOR = new RegExp(String.raw`^\[\[(${ID})(?:,.{1,1000})?\]\]$`, 'u')

/** `== Title`, or Markdown's `## Title`, with or without closing signs. */
export function oneLineTitle(line: string): Title | undefined {
  const sign = line[0]
  if (sign !== '=' && sign !== '#') return undefined
  const level = runEnd(line, sign)
  const { start, end } = trimmed(line, level, line.length)
  if (level > 6 || start === level || start === end) return undefined
  const closing = runStart(line, sign, end, start)
  const before = runStart(line, ' \t', closing, start)
  const closed = end - closing === level && before < closing
  return { level, sign, closed, ...splitAnchor(line.slice(start, closed ? before : end)) }
}

export const canUnderline = (line: string): boolean => line[0] !== '.' && /[\p{L}\p{N}]/u.test(line)

export function underlinedTitle(line: string, underline: string): Title | undefined {
  const level = UNDERLINES.indexOf(underline[0] ?? ' ') + 1
  if (!level || !isUniform(underline) || !canUnderline(line)) return undefined
  if (Math.abs([...line].length - underline.length) > 1) return undefined
  return { level, ...splitAnchor(line) }
}

function splitAnchor(text: string): Pick<Title, 'title' | 'tail' | 'id'> {
  const at = text.endsWith(']]') ? text.lastIndexOf(' [[') : -1
  const id = at < 0 ? undefined : ANCHOR.exec(text.slice(at + 1))?.[1]
  return id ? { title: text.slice(0, at), tail: text.slice(at), id } : { title: text, tail: '' }
}

/** The line that closes the block which `line` opens. */
export function closingDelimiter(line: string): string | undefined {
  if (line === '--') return line
  if (line.startsWith('```')) return line[3] === '`' ? undefined : '```'
  if (line.length < 4) return undefined
  if ('|,:!'.includes(line[0]!)) return runEnd(line, '=', 1) === line.length ? line : undefined
  return '-.=*_+/~'.includes(line[0]!) && isUniform(line) ? line : undefined
}

/** What `[[id]]` or `[style#id, name=value]` says about the block below it. */
export function blockAttributes(line: string): { id?: string; style?: string } | undefined {
  if (line[0] !== '[' || !line.endsWith(']')) return undefined
  if (line[1] === '[') {
    const id = ANCHOR.exec(line)?.[1]
    return id ? { id } : undefined
  }
  if (!/^\[[\]\p{L}\p{N}_.#%{,"']/u.test(line)) return undefined
  const first = line.slice(1, -1).split(',', 1)[0]!
  const shorthand = first.includes('=') ? '' : first
  const id = /#([^\s.%#]+)/.exec(shorthand)?.[1] ?? /[[,] ?id=["']?([^\s"',\]]+)/.exec(line)?.[1]
  return { id, style: /^[^.%#]+/.exec(shorthand)?.[0] }
}

/** A rule, a page break or a block macro: none needs a blank line below it. */
export const isOneLineBlock = (line: string): boolean =>
  /^(?:'{3,}|<{3,}|([-*_])( ?)\1\2\1)$/.test(line) ||
  (line.endsWith(']') && /^(?:image|video|audio|toc|include)::[^[]*\[/.test(line))

export const inlineAnchor = new RegExp(
  String.raw`(?<![\\\[])\[\[(${ID})(?:,[^\[\]]{1,1000})?\]\]`,
  'gu',
)
