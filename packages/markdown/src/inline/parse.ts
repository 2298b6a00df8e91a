import { readAttributes } from '@tocsmith/core/internal'
import { Finder, matchAt } from '@tocsmith/text'
import type { Scan } from '../syntax/blocks.js'
import { BACKTICK, skipRun, skipWhitespace, trimSpace } from '../syntax/characters.js'
import { decode, type Entities } from '../syntax/entities.js'
import { expressionEnd } from '../syntax/javascript.js'
import {
  labelKey,
  readFootnoteLabel,
  readLinkLabel,
  readResource,
  type Target,
} from '../syntax/link-syntax.js'
import { readTag } from '../syntax/tags.js'
import type { LiveTags } from '../syntax/templates.js'
import type { Attribute, Token } from '../syntax/tokens.js'
import { autolinkEnd, literalEnd } from './autolinks.js'
import { CodeSpans } from './code-spans.js'
import { createRun, expandRuns, pairRuns, type Run } from './emphasis.js'
import { expressionToken } from './markup.js'
import { formulaEnd } from './math.js'

/** What inline syntax needs to know of its document. */
export interface InlineContext extends Pick<Scan, 'jsx' | 'dialect' | 'footnotes'> {
  entities: Entities
  /** The destination of each link label as written, by `labelKey`. */
  destinations(): ReadonlyMap<string, string>
  liveTags(): LiveTags
}

/** A `[` or `![` that may yet start a link or an image. */
interface Bracket {
  /** The offset of the `[`. */
  start: number
  image: boolean
  /** How many pieces and runs came before it. */
  pieces: number
  runs: number
}

const special = /[\\`*_~[\]<{$\r\n]|!\[|https?:\/\/|www\./gi

/** Emphasis and line ends have no bearing on what is a link. */
const specialForLinks = /[\\`[\]<{$]|!\[|https?:\/\/|www\./gi

/** Only a text that has one of these can hold a link, an anchor, a component or an expression. */
export const linkClue = /[[<{]|:\/\/|www\./gi

const wikiLink = /\[\[(?!_?toc_?\]\])([^[\]\r\n]+)\]\](?![([])/iy

/** The tags that GFM shows as text. */
const filtered = /^(title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)$/

/**
 * The tokens of a heading's title, a paragraph or a cell, in time linear in its length. Template
 * tags are known only if `base` says where the text stands in its document.
 */
export function inlineTokens(text: string, context: InlineContext, base?: number): Token[] {
  return new InlineParser(text, context, base, false).run()
}

/** The same in a fraction of the time, for a reader of links and anchors: the text is left out. */
export function linkTokens(text: string, context: InlineContext, base: number): Token[] {
  return matchAt(linkClue, text, 0) ? new InlineParser(text, context, base, true).run() : []
}

/** Each `read` method returns the offset after what it read, or nothing if the sign is just text. */
class InlineParser {
  readonly #text: string
  readonly #context: InlineContext
  readonly #base: number | undefined
  readonly #linksOnly: boolean
  readonly #pieces: (Token | Run)[] = []
  readonly #runs: Run[] = []
  readonly #brackets: Bracket[] = []
  #finder: Finder | undefined
  #codeSpans: CodeSpans | undefined
  /** Where the text starts that is not yet in `#pieces`. */
  #pending = 0
  /** The offset of the last link's `[`. A link cannot hold another. */
  #lastLink = -1
  #tildesFirst: boolean | undefined
  /** An expression or a tag was left open, which MDX refuses. Looking for more would be quadratic. */
  #broken = false

  constructor(text: string, context: InlineContext, base: number | undefined, linksOnly: boolean) {
    this.#text = text.replaceAll('\0', '\ufffd')
    this.#context = context
    this.#base = base
    this.#linksOnly = linksOnly
  }

  run(): Token[] {
    const text = this.#text
    const signs = this.#linksOnly ? specialForLinks : special
    for (let at = 0, match; (match = matchAt(signs, text, at));) {
      at = this.#read(match.index) ?? match.index + 1
    }
    if (this.#linksOnly) return this.#pieces as Token[]
    this.#flush(text.length, text.length)
    if (this.#runs.length > 0) pairRuns(this.#runs, !!this.#tildesFirst)
    return expandRuns(this.#pieces)
  }

  #read(at: number): number | undefined {
    switch (this.#text[at]) {
      case '\\':
        return this.#readEscape(at)
      case '\r':
      case '\n':
        return this.#readLineEnd(at)
      case '`':
        return this.#readCode(at)
      case '*':
      case '_':
      case '~':
        return this.#readRun(at)
      case '!':
      case '[':
        return this.#readOpeningBracket(at)
      case ']':
        return this.#readClosingBracket(at)
      case '<':
        return this.#readAngle(at)
      case '{':
        return this.#readTemplateTag(at) ?? this.#readExpression(at) ?? this.#readAnchor(at)
      case '$':
        return this.#readFormula(at)
      default:
        return this.#readLiteral(at)
    }
  }

  /** Add the pending text up to `start`, then `piece`, which ends at `end`. */
  #flush(start: number, end: number, piece?: Token | Run): number {
    if (start > this.#pending && !this.#linksOnly) {
      const value = decode(this.#text.slice(this.#pending, start), this.#context.entities)
      this.#pieces.push({ kind: 'text', value })
    }
    if (piece) this.#pieces.push(piece)
    return (this.#pending = end)
  }

  #readEscape(at: number): number | undefined {
    const value = this.#text[at + 1] ?? ''
    if (value === '\r' || value === '\n') return this.#flush(at, at + 1)
    if (!/[!-/:-@[-`{-~]/.test(value)) return undefined
    return this.#flush(at, at + 2, { kind: 'text', value })
  }

  #readLineEnd(at: number): number {
    const start = trimSpace(this.#text, this.#pending, at)
    return this.#flush(start, skipWhitespace(this.#text, at), { kind: 'text', value: '\n' })
  }

  #readCode(at: number): number {
    const from = skipRun(this.#text, at, BACKTICK)
    const spans = (this.#codeSpans ??= new CodeSpans(this.#text))
    if (this.#linksOnly) return spans.endOf(from, from - at) ?? from
    const span = spans.read(from, from - at)
    return span ? this.#flush(at, span.end, { kind: 'code', value: span.value }) : from
  }

  #readRun(at: number): number {
    const text = this.#text
    const end = skipRun(text, at, text.charCodeAt(at))
    if (text[at] === '~' && end - at > 2) return end
    const run = createRun(text, at, end)
    this.#tildesFirst ??= run.sign === '~'
    this.#runs.push(run)
    return this.#flush(at, end, run)
  }

  #readOpeningBracket(at: number): number {
    const image = this.#text[at] === '!'
    const start = image ? at + 1 : at
    const wikiEnd = this.#linksOnly ? this.#readWikiLink(start) : undefined
    if (wikiEnd) return wikiEnd
    const { footnotes } = this.#context
    const note = footnotes.size > 0 && readFootnoteLabel(this.#text, start)
    if (note && footnotes.has(labelKey(note))) {
      const end = start + note.length + 3
      const isImage = image && this.#readTarget(start, end - 1)
      if (!isImage) return this.#flush(start, end, { kind: 'footnote', key: labelKey(note) })
    }
    this.#flush(at, start + 1, { kind: 'text', value: image ? '![' : '[' })
    this.#brackets.push({ start, image, pieces: this.#pieces.length - 1, runs: this.#runs.length })
    return start + 1
  }

  #readWikiLink(at: number): number | undefined {
    const inside = this.#text[at + 1] === '[' && matchAt(wikiLink, this.#text, at)?.[1]
    if (!inside || this.#context.destinations().has(labelKey(inside))) return undefined
    const end = at + 2 + inside.length
    return this.#flush(at, end + 2, { kind: 'wiki', start: at + 2, end })
  }

  #readClosingBracket(at: number): number | undefined {
    const bracket = this.#brackets.pop()
    if (!bracket || (!bracket.image && bracket.start < this.#lastLink)) return undefined
    const target = this.#readTarget(bracket.start, at)
    if (!target) return undefined
    const pieces = this.#pieces
    const { start } = bracket
    const { next: end } = target
    this.#flush(at, end)
    if (this.#runs.length > bracket.runs) pairRuns(this.#runs.splice(bracket.runs), true)

    if (bracket.image) {
      let value = ''
      for (const token of expandRuns(pieces.splice(bracket.pieces).slice(1))) {
        if (token.kind === 'text' || token.kind === 'code') value += token.value
        else if (token.kind === 'void') value += token.attributes?.get('alt')?.value ?? ''
      }
      const attributes = new Map<string, Attribute>([
        ['alt', { value, start, end: start, decoded: true }],
        ['src', target],
      ])
      pieces.push({ kind: 'void', name: 'img', attributes, start, end })
    } else {
      const attributes = new Map([['href', target]])
      pieces[bracket.pieces] = { kind: 'open', name: 'a', attributes, start, end }
      pieces.push({ kind: 'close', name: 'a', start: at, end })
      this.#lastLink = start
    }
    return end
  }

  /** Where the brackets at `open` and `close` lead, if anywhere. */
  #readTarget(open: number, close: number): (Target & Attribute) | undefined {
    const text = this.#text
    const resource = text[close + 1] === '(' && readResource(text, close + 1)
    if (resource) {
      const { start, end, next } = resource
      return { value: text.slice(start, end), start, end, next, escapes: true }
    }
    const destinations = this.#context.destinations()
    if (destinations.size === 0) return undefined
    let label = readLinkLabel(text, open)
    let next = close + 1
    if (label?.length !== close - open - 1) label = undefined
    if (text.startsWith('[]', next)) next += 2
    else if (text[next] === '[') {
      label = readLinkLabel(text, next)
      next += (label?.length ?? 0) + 2
    }
    if (label === undefined) return undefined
    const key = labelKey(label)
    const value = destinations.get(key)
    return value === undefined
      ? undefined
      : { value, start: next, end: next, next, escapes: true, key }
  }

  #readAngle(at: number): number | undefined {
    const text = this.#text
    if (text.startsWith('<!--', at)) {
      const end = this.#find('-->', at + 2)
      const value = text.slice(at + 4, end ? end - 3 : 0)
      return end && this.#flush(at, end, { kind: 'comment', value, start: at, end })
    }
    if (this.#context.jsx) {
      const tag = this.#broken ? undefined : readTag(text, at, 'jsx')
      if (!tag && matchAt(/<[^<>{]*\{/y, text, at) && /\S/.test(text[at + 1]!)) this.#broken = true
      return tag && this.#flush(at, tag.end, tag)
    }
    let end = autolinkEnd(text, at)
    if (end) return this.#link(at, at + 1, end - 1, end)
    const tag = readTag(text, at, 'strict')
    if (tag && !filtered.test(tag.name)) return this.#flush(at, tag.end, tag)
    if (tag) return tag.end
    if (text[at + 1] === '?') end = this.#find('?>', at + 2)
    else if (text.startsWith('<![CDATA[', at)) end = this.#find(']]>', at)
    else if (matchAt(/<![a-z]/iy, text, at)) end = this.#find('>', at)
    return end && this.#flush(at, end)
  }

  /** The offset after the next `closer`. */
  #find(closer: string, from: number): number | undefined {
    return (this.#finder ??= new Finder(this.#text)).after(closer, from)
  }

  /** What an expression shows is not known until it runs. `{#id}` is not JavaScript. */
  #readExpression(at: number): number | undefined {
    if (!this.#context.jsx || this.#broken || this.#text[at + 1] === '#') return undefined
    const end = expressionEnd(this.#text, at)
    this.#broken = !end
    return end && this.#flush(at, end, expressionToken(this.#text, at, end))
  }

  #readTemplateTag(at: number): number | undefined {
    if (this.#base === undefined || !this.#context.dialect.templates) return undefined
    const start = this.#base + at
    const [tag] = this.#context.liveTags().within({ start, end: start + 1 })
    if (!tag) return undefined
    const end = Math.min(tag.end - this.#base, this.#text.length)
    return this.#flush(at, end, { kind: 'template', value: this.#text.slice(at, end) })
  }

  #readAnchor(at: number): undefined {
    if (!this.#linksOnly || !this.#context.dialect.headingIds) return
    const inside = matchAt(/\{([^{}\n]*)\}/y, this.#text, at)?.[1]
    const id = inside && readAttributes(inside)?.id
    if (id) this.#pieces.push({ kind: 'anchor', id })
  }

  #readFormula(at: number): number | undefined {
    const end = this.#context.dialect.math ? formulaEnd(this.#text, at) : undefined
    return end && this.#flush(at, end, { kind: 'math', value: this.#text.slice(at, end) })
  }

  #readLiteral(at: number): number | undefined {
    const end = this.#brackets.length === 0 ? literalEnd(this.#text, at) : undefined
    return end && this.#link(at, at, end, end)
  }

  /** Add a link that shows its own URL. With its brackets, it runs from `from` to `to`. */
  #link(from: number, start: number, end: number, to: number): number {
    const value = this.#text.slice(start, end)
    const url = /^www\./i.test(value)
      ? `http://${value}`
      : value.includes(':')
        ? value
        : `mailto:${value}`
    const attributes = new Map([['href', { value: url, start, end, decoded: true }]])
    this.#flush(from, to, { kind: 'open', name: 'a', attributes, start: from, end: to })
    this.#pieces.push({ kind: 'text', value }, { kind: 'close', name: 'a', start: end, end: to })
    return to
  }
}
