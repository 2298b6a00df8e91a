import type { Span } from '@tocsmith/text'
import { matchAt, withoutBom } from '@tocsmith/text'
import { endsLine, skipSpace } from './characters.js'
import { expressionEnd } from './javascript.js'

/** `other` is JavaScript, Pandoc's `%` lines, or `Key: value` lines with no fences. */
export type FrontMatterSyntax = 'yaml' | 'toml' | 'json' | 'other'

export interface FrontMatter {
  syntax: FrontMatterSyntax
  /** Without its fences. JSON has its braces. */
  text: string
}

interface Found {
  syntax: FrontMatterSyntax
  inside: Span
  /** The offset of the line end of its last line. */
  end: number
}

/** By the opening fence, in lower case and without spaces. */
const fences = new Map<string, FrontMatterSyntax>([
  ['---', 'yaml'],
  ['---yaml', 'yaml'],
  ['---yml', 'yaml'],
  ['+++', 'toml'],
  ['---toml', 'toml'],
  [';;;', 'json'],
  ['---json', 'json'],
  ['---js', 'other'],
  ['---javascript', 'other'],
  ['---node', 'other'],
  ['---coffee', 'other'],
])

/** The keys of Pelican, MultiMarkdown and MkDocs that prose seldom starts a line with. */
const knownKey =
  /^(?:authors?|category|date|description|keywords|lang|layout|modified|slug|status|summary|tags|template):/gim

/** The front matter that opens `source`, if there is any. */
export function frontMatterOf(source: string): FrontMatter | undefined {
  source = withoutBom(source)
  const found = find(source)
  if (!found) return undefined
  const { syntax, inside } = found
  const text = source.slice(inside.start, inside.end)
  // Between `;;;`, Hexo leaves the braces out.
  return { syntax, text: syntax === 'json' && !/^\s*\{/.test(text) ? `{${text}}` : text }
}

/** The offset at which the last line of the front matter ends, or 0 if there is none. */
export function frontMatterEnd(source: string): number {
  return find(source)?.end ?? 0
}

/** Whether the front matter that opens `source` has a `title` at its top level. */
export function hasTitle(source: string): boolean {
  const { syntax, text } = frontMatterOf(source) ?? { text: '' }
  if (syntax === 'json') return !!parseObject(text)?.title
  if (syntax === 'other') return /^%/.test(text) ? /^%[ \t]*\S/.test(text) : hasLooseTitle(text)
  const top = syntax === 'toml' ? text.split(/^\[/m, 1)[0]! : text
  return /^(["']?)title\1[ \t]*[:=][ \t]*(?:[\r\n]+[ \t]+)?(?!""(?!")|''(?!'))[^\s#]/m.test(top)
}

/** A `Title:` line; or in JavaScript, a key or a constant that is indented by one step at most. */
function hasLooseTitle(text: string): boolean {
  const indent = /^[ \t]*(?=["'\w])/m.exec(text)?.[0] ?? ''
  const title = `^(?:${indent}|\\{ *)(?:(?:const|let|var) )?(["']?)title\\1 *[:=][ \\t]*(?!""|'')\\S`
  return new RegExp(title, 'im').test(text)
}

function find(source: string): Found | undefined {
  if (source[0] === '{') return findJson(source)
  if (source[0] === '%') return findTitleBlock(source)
  return /^[a-z]/i.test(source) ? findKeyLines(source) : findFenced(source)
}

function findFenced(source: string): Found | undefined {
  const opening = /^(---|\+\+\+|;;;)[ \t]*(?:([a-z]+)[ \t]*)?(?:\r\n?|\n)(?=([\w"'-]+:)?)/i.exec(
    source,
  )
  if (!opening) return undefined
  const [{ length: start }, fence, language = '', key] = opening
  const syntax = fences.get(fence + language.toLowerCase())
  if (!syntax) return undefined
  // Jekyll and Pandoc also take YAML's own `...`, but under a plain rule that would be prose.
  const closers = fence === '+++' ? '\\+\\+\\+' : key && syntax === 'yaml' ? '---|\\.\\.\\.' : fence
  const pattern = new RegExp(`[\\r\\n](?:${closers})[ \\t]*(?![^\\r\\n])`, 'g')
  const closing = matchAt(pattern, source, start - 1)
  if (!closing) return undefined
  const inside = { start, end: closing.index + 1 }
  return { syntax, inside, end: closing.index + closing[0].length }
}

/** Hugo's JSON object, which has no fences. */
function findJson(source: string): Found | undefined {
  const end = /^\{\s*"/.test(source) ? expressionEnd(source, 0) : undefined
  if (!end || !endsLine(source, end) || !parseObject(source.slice(0, end))) return undefined
  return { syntax: 'json', inside: { start: 0, end }, end: skipSpace(source, end) }
}

function parseObject(json: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(json) as Record<string, unknown>
  } catch {
    return undefined
  }
}

/** Pandoc's title, authors and date: each starts with `%`, and may go on in indented lines. */
function findTitleBlock(source: string): Found | undefined {
  const end = linesEnd(source, /%(?:[ \t].*)?$|[ \t]+\S.*/my)
  const isUnderlined = matchAt(/\r?\n(?:=+|-+)[ \t]*$/my, source, end)
  return end > 0 && !isUnderlined ? { syntax: 'other', inside: { start: 0, end }, end } : undefined
}

/** `Key: value` lines up to a blank one. `Note: …` is prose, so they need a title or two known keys. */
function findKeyLines(source: string): Found | undefined {
  const end = linesEnd(source, /[a-z][\w-]*(?: [\w-]+){0,2}:(?:[ \t].*)?$|(?: {4}|\t)[ \t]*\S.*/imy)
  if (end === 0 || !matchAt(/(?:\r\n|\r(?!\n)|\n)[ \t]*$|(?![^])/my, source, end)) return undefined
  const text = source.slice(0, end)
  const isData = /^title:/im.test(text) || (text.match(knownKey)?.length ?? 0) > 1
  return isData ? { syntax: 'other', inside: { start: 0, end }, end } : undefined
}

/** Where the lines end that open `source` and match the sticky pattern `line`. */
function linesEnd(source: string, line: RegExp): number {
  let end = 0
  for (let at = 0; matchAt(line, source, at); at = end + (source.startsWith('\r\n', end) ? 2 : 1)) {
    end = line.lastIndex
  }
  return end
}
