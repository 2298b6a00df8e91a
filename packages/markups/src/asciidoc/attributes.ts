import { copy } from '@tocsmith/text'

/** As in Asciidoctor's secure mode. Without a limit, `:a: {a}{a}` doubles on every line. */
export const MAX_VALUE_LENGTH = 4096

// Signs that would be markup are given as entities, which the title's reader resolves last.
const builtIn = {
  amp: '&#38;',
  apos: '&#39;',
  asterisk: '&#42;',
  backslash: '&#92;',
  backtick: '&#96;',
  blank: '',
  brvbar: '¦',
  caret: '&#94;',
  cpp: 'C&#43;&#43;',
  cxx: 'C&#43;&#43;',
  deg: '°',
  empty: '',
  endsb: '&#93;',
  gt: '&#62;',
  ldquo: '“',
  lsquo: '‘',
  lt: '&#60;',
  nbsp: '&#160;',
  plus: '&#43;',
  pp: '&#43;&#43;',
  quot: '"',
  rdquo: '”',
  rsquo: '’',
  sp: ' ',
  startsb: '&#91;',
  tilde: '&#126;',
  'two-colons': '::',
  'two-semicolons': ';;',
  vbar: '|',
  wj: '\u2060',
  zwsp: '\u200b',
  // What conditions can see when Asciidoctor makes HTML.
  asciidoctor: '',
  backend: 'html5',
  'backend-html5': '',
  basebackend: 'html',
  'basebackend-html': '',
  doctype: 'article',
  'doctype-article': '',
  sectids: '',
}

/** A document's attributes, as they stand at the line being read. */
export class Attributes extends Map<string, string> {
  constructor() {
    super(Object.entries(builtIn))
  }

  /** `name` is as an entry has it: `toc` sets, and `toc!` or `!toc` unsets. */
  assign(entry: string, written: string): void {
    const name = entry.replace(/[^\p{L}\p{N}_-]/gu, '').toLowerCase()
    if (entry.startsWith('!') || entry.endsWith('!')) return void this.delete(name)
    let value = this.expand(written.slice(0, MAX_VALUE_LENGTH)).slice(0, MAX_VALUE_LENGTH)
    if (name === 'leveloffset' && /^[+-]/.test(value)) {
      value = String(this.levelOffset + (parseInt(value) || 0))
    }
    this.set(copy(name), copy(value))
  }

  get levelOffset(): number {
    return parseInt(this.get('leveloffset')?.slice(0, 9) ?? '') || 0
  }

  /** Replace each `{name}` that is set. */
  expand(text: string, missing?: string): string {
    let room = MAX_VALUE_LENGTH
    return text.replace(/(\\?)\{([\p{L}\p{N}_][\p{L}\p{N}_-]*)\}/gu, (written, escape, name) => {
      if (escape) return written.slice(1)
      const value = this.get(name.toLowerCase()) ?? missing ?? written
      return (room -= value.length) < 0 ? written : value
    })
  }
}

/** Applies `ifdef`, `ifndef` and `ifeval`: gives what is left of a line, if anything. */
export function preprocessor(attributes: Attributes): (line: string) => string | undefined {
  let depth = 0
  // The depth of the outermost condition that failed.
  let failedAt = 0

  function holds(directive: string, target: string, text: string): boolean {
    if (directive === 'ifeval') return compare(attributes.expand(text.slice(0, 200), ''))
    const names = target.toLowerCase().split(/[,+]/)
    const isSet = (name: string): boolean => attributes.has(name)
    return (
      (target.includes('+') ? names.every(isSet) : names.some(isSet)) === (directive === 'ifdef')
    )
  }

  return (line) => {
    const match =
      line.endsWith(']') && /^(ifdef|ifndef|ifeval|endif)::([^\s[]*)\[(.*)\]$/.exec(line)
    if (!match) return failedAt ? undefined : line
    const [, directive, target, text] = match as string[] as [string, string, string, string]
    if (directive === 'endif') {
      if (depth === failedAt) failedAt = 0
      depth = Math.max(0, depth - 1)
    } else if (text && directive !== 'ifeval') {
      return !failedAt && holds(directive, target, text) ? text.trimEnd() : undefined
    } else {
      depth++
      if (!failedAt && !holds(directive, target, text)) failedAt = depth
    }
    return undefined
  }
}

function compare(expression: string): boolean {
  const match = /[=!]=|[<>]=?/.exec(expression)
  if (!match) return false
  const left = toValue(expression.slice(0, match.index).trim())
  const right = toValue(expression.slice(match.index + match[0].length).trim())
  if (match[0] === '!=') return left !== right
  if (left === right) return match[0].endsWith('=')
  if (match[0] === '==' || typeof left !== typeof right) return false
  return match[0].startsWith('<') ? left < right : left > right
}

function toValue(text: string): string | number {
  if (/^(["']).*\1$/.test(text)) return text.slice(1, -1)
  return /^-?[\d.]+$/.test(text) ? Number(text) : text
}
