import { TocsmithError } from '@tocsmith/core'
import { isUniform, runEnd, type ParentName } from '@tocsmith/text'
import { Closers, isDashes } from './closers.js'
import { isUnderline, splitTitle, toKey, type Title } from './title.js'

const MAX_NESTING = 100

export interface Block extends Title {
  level: number
  /** Counted from 0. */
  index: number
  /** The length of the heading's first line, without the marks of its quotes and lists. */
  length: number
  parent: ParentName
}

export interface Found {
  headings: Block[]
  references: Set<string>
}

const BULLET = /^ {0,3}[-*+](?: {1,4}(?! )| |\t|$)/
const ITEM =
  /^ {0,3}(?:\(?(?:\d{1,9}|[a-z#]|[ivx]+|@\w*)[.)]|\(?[A-Z]\)|[A-Z]\. (?= )|[:~])(?: {1,4}(?! )| |\t)/
const BLOCK_TAG =
  '</?(?:address|article|aside|blockquote|body|center|details|div|d[dlt]|fieldset|figure|figcaption|footer|form|h[1-6r]|head|header|html|[ou]l|li|main|nav|p|section|summary|table|tbody|t[dhr]|thead)(?:\\s[^<>]*)?/?>'
const endsInBlockTag = new RegExp(`^${BLOCK_TAG}\\s*$`, 'i')
/** Code spans and escapes, which hide an opening, and the openings of raw blocks. */
const RAW = /`[^`]*`|<!--|<(pre|script|style|textarea)\b|\\begin(\{[^{}]*\})|\\[^]/gi

const isBlank = (line = ''): boolean => !line.trim()
const isRule = (line: string): boolean =>
  /^ {0,3}([-*_]) *\1 *\1/.test(line) && isUniform(line.replace(/\s/g, ''))

/** Find the headings in `lines`, which start at line `base` of the file, as Pandoc's Markdown does. */
export function findBlocks(
  lines: string[],
  found: Found,
  base = 0,
  parents: ParentName[] = [],
): void {
  if (parents.length > MAX_NESTING) {
    const reason = `quotes and lists nest deeper than the limit of ${MAX_NESTING}`
    throw new TocsmithError('limit-exceeded', reason, { line: base + 1 })
  }
  let index: Closers | undefined
  const closers = (): Closers => (index ??= new Closers(lines))
  let divs = 0

  // Each of these gives the line after the block that starts at `at`, if one of its kind does.

  function fence(at: number): number | undefined {
    const signs = /^ {0,3}(`{3,}(?!`)|~{3,}(?!~))[ \t]*(?![ \t])[^\s`{]*(?:[ \t]*\{.*\})?$/.exec(
      lines[at]!.trimEnd(),
    )?.[1]
    const end = signs && closers().fence(signs, at)
    return end ? end + 1 : undefined
  }

  function metadata(at: number): number | undefined {
    if (lines[at]!.trimEnd() !== '---' || isBlank(lines[at + 1])) return undefined
    const end = closers().metadata(at)
    return end && end + 1
  }

  function div(at: number): number | undefined {
    if (/^:{3,}(?!:)\s*(?:\{.*\}|[^\s{]+)[\s:]*$/.test(lines[at]!.slice(0, 1000))) divs++
    else if (closesDiv(at)) divs--
    else return undefined
    return at + 1
  }

  const closesDiv = (at: number): boolean => divs > 0 && /^:{3,}\s*$/.test(lines[at]!)

  function heading(at: number): number | undefined {
    const line = lines[at]!
    const underline = isUnderline(lines[at + 1] ?? '') && lines[at + 1]![0]
    const hashes = runEnd(line, '#')
    if (!underline && !(hashes > 0 && isBlank(line[hashes]))) return undefined
    if (underline && (line.startsWith('<!--') || endsInBlockTag.test(line))) return undefined
    const title = underline ? splitTitle(line) : splitTitle(line.slice(hashes), '#')
    const level = underline ? '=-'.indexOf(underline) + 1 : hashes
    const length = line.trimStart().length
    found.headings.push({
      ...title,
      level,
      index: base + at,
      length,
      parent: parents.at(-1) ?? 'root',
    })
    found.references.add(toKey(title.title))
    return at + (underline ? 2 : 1)
  }

  function table(at: number): number | undefined {
    const [line, next = ''] = [lines[at]!, lines[at + 1]]
    if (isDashes(line) && !isBlank(next)) {
      const end = closers().table(at)
      return end && end + 1
    }
    const isPiped =
      line.includes('|') && next.includes('-') && runEnd(next, '|:+- ') === next.length
    if (isPiped) return until(at + 2, (row) => !row.includes('|'))
    return /^(?:\|(?: |$)|\+[-=:]{2})/.test(line)
      ? until(at + 1, (row) => !/^[|+]/.test(row))
      : undefined
  }

  function until(from: number, stops: (line: string, at: number) => boolean): number {
    let at = from
    while (at < lines.length && !stops(lines[at]!, at)) at++
    return at
  }

  const opensCode = (at: number): boolean => lines[at]![0] === '`' && fence(at) !== undefined
  const endsText = (line: string, at: number): boolean =>
    isBlank(line) || closesDiv(at) || opensCode(at) || line.startsWith('</div>')

  function quote(at: number): number | undefined {
    if (!/^ {0,3}>/.test(lines[at]!)) return undefined
    const end = until(at + 1, endsText)
    const inner = lines.slice(at, end).map((line) => line.replace(/^ {0,3}> ?/, ''))
    findBlocks(inner, found, base + at, [...parents, 'blockquote'])
    return end
  }

  function item(at: number, marker: RegExp, parent: ParentName = 'listItem'): number | undefined {
    const width = marker.exec(lines[at]!)?.[0].length
    if (!width || isRule(lines[at]!)) return undefined
    const indent = parent === 'listItem' ? width : 4
    const margin = (line: string): number =>
      line[0] === '\t' ? 1 : runEnd(line, ' ', 0, Math.min(indent, line.length))
    const isInside = (line: string): boolean => line[0] === '\t' || margin(line) === indent
    const end = until(at + 1, (line, row) => {
      if (isBlank(line) || isInside(line)) return false
      return isBlank(lines[row - 1]) || BULLET.test(line) || ITEM.test(line) || endsText(line, row)
    })
    const inner = lines
      .slice(at, end)
      .map((line, row) => line.slice(row ? (isInside(line) ? margin(line) : 0) : width))
    findBlocks(inner, found, base + at, [...parents, parent])
    return end
  }

  function oneLine(at: number): number | undefined {
    const key = /^ {0,3}\[([^[\]]+)\]:/.exec(lines[at]!)?.[1]
    if (key) found.references.add(toKey(key))
    return key || isRule(lines[at]!) || /^(?: {4}|\t)/.test(lines[at]!) ? at + 1 : undefined
  }

  /** The line on which the raw HTML or TeX that is left open in line `at` closes. */
  function rawEnd(at: number, from: number): { line: number; column: number } | undefined {
    const line = lines[at]!
    const raw = new RegExp(RAW)
    const missing = new Set<string>()
    let lower: string | undefined
    raw.lastIndex = from
    for (let match; (match = raw.exec(line));) {
      const [opening, tag, name] = match
      if (!tag && !name && opening !== '<!--') continue
      const closer = (tag ? `</${tag}>` : name ? `\\end${name}` : '-->').toLowerCase()
      if (missing.has(closer) || missing.size > MAX_NESTING) continue
      const here = (lower ??= line.toLowerCase()).indexOf(closer, raw.lastIndex)
      const end = here < 0 ? closers().text(closer, at) : undefined
      if (end)
        return { line: end, column: lines[end]!.toLowerCase().indexOf(closer) + closer.length }
      if (here < 0) missing.add(closer)
      else raw.lastIndex = here + closer.length
    }
    return undefined
  }

  function paragraph(start: number): number {
    const isRaw = /^ {0,3}(?:<!--|<(?:pre|script|style|textarea)\b|\\[a-z]+(?:[{[]|\s*$))/i.test(
      lines[start]!,
    )
    for (let at = start; ;) {
      if (/[<\\]/.test(lines[at]!)) {
        for (let end = rawEnd(at, 0); end; end = rawEnd(at, end.column)) at = end.line
      }
      const line = lines[at++]!.trimEnd()
      const endsInTag = line.endsWith('>') && endsInBlockTag.test(line.slice(line.lastIndexOf('<')))
      if (at >= lines.length || endsInTag || endsText(lines[at]!, at)) return at
      if (isRaw && /(?:>|\}|^\\[a-z]+)$/i.test(line) && !isInlineTex(line)) return at
      if (parents.at(-1) === 'listItem' && (BULLET.test(lines[at]!) || ITEM.test(lines[at]!)))
        return at
    }
  }

  for (let at = 0; at < lines.length;) {
    at = isBlank(lines[at])
      ? at + 1
      : (fence(at) ??
        metadata(at) ??
        item(at, BULLET) ??
        div(at) ??
        heading(at) ??
        table(at) ??
        quote(at) ??
        item(at, ITEM) ??
        item(at, /^ {0,3}\[\^[^\s\]]+\]: */, 'footnoteDefinition') ??
        oneLine(at) ??
        paragraph(at))
  }
}

const isInlineTex = (line: string): boolean => /^ {0,3}\\(?:emph|text\w+|cite\w*|ref)\b/.test(line)
