// Paths in a page that are no links: includes, imports, and values in front matter.
import { dirname, resolve } from 'node:path'
import { proseOf } from '@tocsmith/formats/internal'
import { frontMatterEnd } from '@tocsmith/markdown'
import { uniqueBy, type Document, type Span, type Splice } from '@tocsmith/text'
import { withoutCodeSpans } from '@tocsmith/text/editing'
import { wayFrom } from '../paths.js'
import type { Journey, Move } from './relink.js'

export interface FileName extends Span {
  /** From the page's folder. */
  path: string
}

/** Generators read these in code blocks too. In each pattern, the path ends the match. */
const everywhere = [
  /(?<!\\)\{\{ *#\w+ +([^\s:}]+)/g,
  /<!--\s*@include:\s*([^\s#{>]+?)(?=[\s#{]|-->)/g,
  /\{%-?\s*include_relative\s+([^\s%]+)/g,
]
const inProse = [
  /^(?:import|export|\})[^'"\n]*['"](\.\.?\/[^'"?\n]+)/gm,
  /\brequire\(['"](\.\.?\/[^'"?\n]+)/g,
  /^<<< +([^\s#{]+)/gm,
]
const inFrontMatter = [/(?:[:=]|^[ \t]*-)[ \t]*['"]?(\.\.?\/[^\s'"#]+)/gm]

/** What a bundler adds to the name of a module. */
const endings = ['', '.js', '.jsx', '.mjs', '.ts', '.tsx']

export function fileNamesIn(document: Document): FileName[] {
  const { source } = document
  const find = (text: string, patterns: RegExp[]): FileName[] =>
    patterns.flatMap((pattern) =>
      Array.from(text.matchAll(pattern), (match) => {
        const end = match.index + match[0].length
        return { start: end - match[1]!.length, end, path: match[1]! }
      }),
    )
  // Most pages have none, and need not have their code told from their prose.
  const prose = find(source, inProse).length > 0 ? withoutCodeSpans(proseOf(document)) : ''
  const frontMatter = source.slice(0, frontMatterEnd(source))
  const names = [
    ...find(source, everywhere),
    ...find(prose, inProse),
    ...find(frontMatter, inFrontMatter),
  ]
  return uniqueBy(names, ({ start }) => start)
}

/** The edit that keeps `name` on its file. None if it needs none, or names no file. */
export function followFileName(name: FileName, { from, to }: Journey, move: Move): Splice[] {
  const { path, start, end } = name
  if (path.startsWith('/')) return []
  const named = resolve(dirname(from.path), path)
  const ending = endings.find((each) => move.before.files.kindOf(named + each) !== 'missing')
  if (ending === undefined) return []
  const file = move.placeOf(named + ending)
  if (file === resolve(dirname(to.path), path) + ending) return []
  const way = wayFrom(dirname(to.path), file)
  const bare = ending && way.endsWith(ending) ? way.slice(0, -ending.length) : way
  const dot = /^\.\.?\//.test(path) && !bare.startsWith('../') ? './' : ''
  return [{ start, end, text: dot + bare }]
}
