import type { Span } from '@tocsmith/text'
import { MAX_INLINE_LENGTH } from '../inline.js'
import { Groups } from './groups.js'

const COMMANDS = [
  'part',
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'paragraph',
  'subparagraph',
]

/** KOMA-Script's unnumbered forms. */
const synonyms = new Map(Object.entries({ addpart: 'part', addchap: 'chapter', addsec: 'section' }))

const VERBATIM =
  /^(?:[BLS]?[vV]erbatim|SaveVerbatim|lstlisting|minted|comment|filecontents|luacode|pycode|tcblisting)\*?$/
const DEFINITION =
  /^(?:(?:re)?new(?:robustcmd|command|environment)|providecommand|DeclareRobustCommand|(?:New|Renew|Provide|Declare)Document(?:Command|Environment)|[egx]?def)$/
/** What stands between sections and belongs to none. */
const MATTER =
  /^(?:appendix|(?:front|main|back)matter|bibliography(?:style)?|printbibliography|printindex)$/

/** Commands whose argument is text as written, between two equal signs or in braces. */
const INLINE_VERBATIM = /^(?:[vV]erb|lstinline|mint(?:inline)?)$/
const SHORT_VERBATIM = /^(?:(?:Make|Define)ShortVerb|lstMakeShortInline)$/
/** Commands that take the next command as a name, and do not run it. */
const QUOTING = /^(?:string|noexpand|meaning|show|ifdefined)$/

export interface Sectioning {
  /** One of `COMMANDS`. */
  command: string
  /** The command's name as written, without the backslash. */
  name: Span
  short?: Span
  title: Span
  label?: string
  /** The offset of the first matter below it, before the next heading. */
  matter?: number
}

export interface Scan {
  sections: Sectioning[]
  macros: Map<string, string>
  /** The offset of `\end{document}` or `\endinput`. */
  end?: number
}

/** Find the sectioning commands that TeX would run. */
export function scan(source: string): Scan {
  const result: Scan = { sections: [], macros: new Map() }
  const groups = new Groups(source)
  const token = /%.*|\\([a-zA-Z@]+)(?:[ \t]*\*)?|\\[^]/g
  const slice = (span?: Span): string => (span ? source.slice(span.start, span.end) : '')
  // Many classes, which are not read, make `|…|` verbatim.
  const shortVerbatim = new Set('|')
  let inDocument = false

  /** The end of what `pattern` matches at `at`, or `at` itself. */
  function after(pattern: RegExp, at: number): number {
    pattern.lastIndex = at
    return pattern.test(source) ? pattern.lastIndex : at
  }

  function section(command: string, name: Span, from: number): number {
    // Beamer's overlay, as in `\section<presentation>{…}`.
    const start = after(/<[^<>\r\n]{0,100}>/y, from)
    const short = groups.brackets(start)
    const title = groups.braces(short ? short.end + 1 : start)
    if (!title) return from
    let next = groups.skip(title.end + 1)
    for (let entry; source.startsWith('\\index', next) && (entry = groups.braces(next + 6));) {
      next = groups.skip(entry.end + 1)
    }
    const below = source.startsWith('\\label', next) ? slice(groups.braces(next + 6)) : ''
    const label = /\\label\{([^{}]+)\}/.exec(slice(title))?.[1] ?? (below || undefined)
    result.sections.push({ command, name, short, title, label })
    return title.end + 1
  }

  function definition(word: string, from: number): number {
    const named = /\s*(?:\{\s*\\?([^\s{}]+)\s*\}|\\([a-zA-Z@]+|[^]))(?:#\d){0,9}/y
    named.lastIndex = from
    const match = named.exec(source)
    if (!match) return from
    const body = groups.braces(named.lastIndex, true)
    const isSimple = /(?:command|def)$/.test(word) && !match[0].includes('#')
    if (body && isSimple && body.end - body.start <= MAX_INLINE_LENGTH)
      result.macros.set((match[1] ?? match[2])!, slice(body))
    const count = 1 + Number(/environment/i.test(word)) + Number(word.includes('Document'))
    return groups.pass(named.lastIndex, count)
  }

  /** Past the `\fi` or `\else` that ends an `\iffalse` or an `\if0`. */
  function skipFalse(from: number): number {
    const conditional = /%.*|\\(if(?!f\b|thenelse)[a-zA-Z@]*|fi|else)(?![a-zA-Z@])|\\[^]/g
    conditional.lastIndex = from
    let depth = 1
    for (let match; depth > 0 && (match = conditional.exec(source));) {
      const word = match[1]
      if (word === 'fi' || (word === 'else' && depth === 1)) depth--
      // Those that take a brace are macros, such as `\iftoggle{…}`, and have no `\fi`.
      else if (word?.startsWith('if') && source[conditional.lastIndex] !== '{') depth++
    }
    return depth > 0 ? source.length : conditional.lastIndex
  }

  /** Past the `|\section{…}|` whose backslash is at `offset`, if that is how the command stands. */
  function afterShortVerbatim(offset: number): number | undefined {
    const sign = source[offset - 1] ?? ''
    if (!shortVerbatim.has(sign)) return undefined
    const length = source
      .slice(offset, offset + 200)
      .split(/[\r\n]/, 1)[0]!
      .indexOf(sign)
    return length < 0 ? undefined : offset + length + 1
  }

  function learnShortVerbatim(from: number): number {
    const end = after(/\s*(?:\[[^\]\n]{0,200}\])?\{?\\?[^\s\w]/y, from)
    if (end > from) shortVerbatim.add(source[end - 1]!)
    return end
  }

  function afterInlineVerbatim(word: string, from: number): number {
    let at = after(/\[[^\]\n]{0,200}\]/y, from)
    if (word.startsWith('mint')) at = after(/\{[^}\n]{0,100}\}/y, at)
    return after(/\{[^}\n]{0,1000}\}|(\S).{0,1000}?\1/y, word === 'verb' ? from : at)
  }

  function markMatter(offset: number): void {
    const last = result.sections.at(-1)
    if (last) last.matter ??= offset
  }

  function environment(word: string, offset: number, from: number): number {
    const name = source
      .slice(from, after(/\s*\{[\w*]+\}/y, from))
      .trim()
      .slice(1, -1)
    if (word === 'begin' && VERBATIM.test(name)) {
      const end = source.indexOf(`\\end{${name}}`, from)
      return end < 0 ? source.length : end + 1
    }
    if (/^(?:thebibliography|appendix|appendices)$/.test(name)) markMatter(offset)
    if (name !== 'document') return from
    if (word === 'begin') {
      // What looked like a heading in the preamble was an argument, as to `\titleformat`.
      if (!inDocument) result.sections = []
      inDocument = true
      return from
    }
    return stop(offset)
  }

  /** An `\endinput` that is indented, or that a `\fi` or a brace follows, is under a condition. */
  function endsFile(start: number, end: number): boolean {
    return (
      /[\r\n]/.test(source[start - 1] ?? '') && after(/\s*(?:\\(?:fi|else)\b|\})/y, end) === end
    )
  }

  function stop(offset: number): number {
    markMatter((result.end = offset))
    return source.length
  }

  for (let match; (match = token.exec(source));) {
    const word = match[1]
    if (!word) continue
    const command = synonyms.get(word) ?? word
    const name = { start: match.index + 1, end: match.index + 1 + word.length }
    let at = token.lastIndex
    const quoted = afterShortVerbatim(match.index)
    if (quoted) at = quoted
    else if (COMMANDS.includes(command)) at = section(command, name, at)
    else if (word === 'begin' || word === 'end') at = environment(word, match.index, at)
    else if (INLINE_VERBATIM.test(word)) at = afterInlineVerbatim(word, at)
    else if (SHORT_VERBATIM.test(word)) at = learnShortVerbatim(at)
    else if (QUOTING.test(word)) at = after(/\s*\\[a-zA-Z@]+/y, at)
    else if (word === 'endinput' && endsFile(match.index, at)) at = stop(match.index)
    else if (word === 'url' || word === 'href') at = after(/\{[^{}\n]*\}/y, at)
    else if (word === 'let') at = after(/\s*\\[a-zA-Z@]+[\s=]*\\[a-zA-Z@]+/y, at)
    else if (word === 'iffalse' || (word === 'if' && /^0\s/.test(source.slice(at, at + 2))))
      at = skipFalse(at)
    else if (DEFINITION.test(word)) at = definition(word, at)
    else if (MATTER.test(word)) markMatter(match.index)
    token.lastIndex = at
  }
  return result
}

/** The commands from level 1 down. `\part` and `\chapter` count only in a file that has them. */
export function ladderOf(sections: readonly Sectioning[]): string[] {
  const used = new Set(sections.map(({ command }) => command))
  return COMMANDS.filter((command, rank) => rank > 1 || used.has(command))
}
