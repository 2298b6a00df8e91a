import { matchAt } from '@tocsmith/text'
import {
  ASTERISK,
  COLON,
  DASH,
  DOT,
  GREATER_THAN,
  LEFT_BRACKET,
  PLUS,
} from '../syntax/characters.js'
import { RIGHT_PARENTHESIS, endsLine, isDigit, isSpace } from '../syntax/characters.js'
import { labelKey, readFootnoteLabel } from '../syntax/link-syntax.js'
import type { Container } from '../syntax/blocks.js'
import type { Dialect } from '../syntax/dialects.js'
import { BLANK_LINE, type Cursor } from './cursor.js'
import { isRule, ruleEnd } from './line-syntax.js'

const admonition = /(?:!!!|\?\?\?\+?) ?(?=[a-z])|===[!+]{0,2} +(?=")/iy

/** The quotes, list items, footnotes and boxes that are open. */
export class Containers {
  readonly open: Container[] = []
  /** The last of `open`. */
  innermost: Container | undefined
  readonly #cursor: Cursor
  readonly #codeIndent: number
  readonly #dialect: Dialect
  /** An item with nothing in it yet, and whether a blank line has since ended it. */
  #empty: Container | undefined
  #emptyEnded = false
  /** No rule starts before this offset. Without it, `- - - - a` would be read once per item. */
  #noRuleBefore = 0

  constructor(cursor: Cursor, codeIndent: number, dialect: Dialect) {
    this.#dialect = dialect
    this.#cursor = cursor
    this.#codeIndent = codeIndent
  }

  /** Take the prefixes of the containers that go on in this line, and count them. */
  continue(): number {
    const { open } = this
    const cursor = this.#cursor
    for (let depth = 0; depth < open.length; depth++) {
      const container = open[depth]!
      if (container.kind === 'blockquote') {
        if (cursor.code !== GREATER_THAN || cursor.indent >= this.#codeIndent) return depth
        this.#takeQuote()
      } else if (cursor.code === BLANK_LINE) {
        if (container.quotes < this.innermost!.quotes) continue
        this.#emptyEnded = true
        break
      } else {
        if (container === this.#empty) {
          if (this.#emptyEnded) return depth
          this.#empty = undefined
        }
        // In remark, one indent serves a footnote and another that stands right inside it.
        const shared =
          container.kind === 'footnoteDefinition' && container.parent?.kind === container.kind
        if (shared && cursor.indent === 0) continue
        if (cursor.indent < container.width) return depth
        cursor.indent -= container.width
      }
    }
    return open.length
  }

  /** Close all but the first `depth`. */
  closeTo(depth: number): void {
    const { open } = this
    while (open.length > depth) open.pop()
    this.innermost = depth > 0 ? open[depth - 1] : undefined
  }

  /**
   * Open the container that starts here, if any, inside the first `depth`. Only an item that has
   * text, and no number but 1, can be `interrupting` a paragraph.
   */
  start(depth: number, interrupting: boolean): Container | undefined {
    const cursor = this.#cursor
    const { code, first, text } = cursor
    if (cursor.indent >= this.#codeIndent) return undefined
    if (code === GREATER_THAN) {
      this.#takeQuote()
      return this.#push(depth, 'blockquote', first, 0, '')
    }
    if (code === LEFT_BRACKET) {
      const label = readFootnoteLabel(text, first)
      if (!label || text[first + label.length + 3] !== ':') return undefined
      cursor.takeMarker(label.length + 4)
      cursor.indent = 0
      return this.#push(depth, 'footnoteDefinition', first, 4, labelKey(label))
    }
    if (code === DASH || code === ASTERISK || code === PLUS) {
      return this.#startsRule() ? undefined : this.#startItem(depth, first + 1, interrupting)
    }
    if (!isDigit(code)) return this.#startBox(depth)
    let end = first + 1
    while (end < first + 9 && isDigit(text.charCodeAt(end))) end++
    const sign = text.charCodeAt(end)
    if (sign !== DOT && sign !== RIGHT_PARENTHESIS) return undefined
    if (interrupting && text.slice(first, end) !== '1') return undefined
    return this.#startItem(depth, end + 1, interrupting)
  }

  #startBox(depth: number): Container | undefined {
    const { code, first, text } = this.#cursor
    if (code === COLON && this.#dialect.definitionLists)
      return this.#startItem(depth, first + 1, true, 'box')
    const marker = this.#dialect.admonitions && matchAt(admonition, text, first)
    if (!marker) return undefined
    this.#cursor.takeMarker(marker[0].length)
    return this.#push(depth, 'box', first, 4, '!')
  }

  #startItem(
    depth: number,
    markerEnd: number,
    interrupting: boolean,
    kind: Container['kind'] = 'listItem',
  ): Container | undefined {
    const cursor = this.#cursor
    const { first, text, indent } = cursor
    const empty = endsLine(text, markerEnd)
    if (empty ? interrupting : !isSpace(text.charCodeAt(markerEnd))) return undefined
    cursor.takeMarker(markerEnd - first)
    const gap = empty || cursor.indent > this.#codeIndent ? 1 : cursor.indent
    cursor.indent -= gap
    const width = this.#dialect.listIndent === 4 ? 4 : indent + markerEnd - first + gap
    const item = this.#push(depth, kind, first, width, text[markerEnd - 1]!)
    this.#empty = empty ? item : undefined
    this.#emptyEnded = false
    return item
  }

  #startsRule(): boolean {
    const cursor = this.#cursor
    if (cursor.code === PLUS || cursor.first < this.#noRuleBefore) return false
    this.#noRuleBefore = ruleEnd(cursor)
    return this.#noRuleBefore === cursor.lineEnd && isRule(cursor)
  }

  #takeQuote(): void {
    this.#cursor.takeMarker(1)
    if (this.#cursor.indent > 0) this.#cursor.indent--
  }

  #push(
    depth: number,
    kind: Container['kind'],
    start: number,
    width: number,
    mark: string,
  ): Container {
    this.closeTo(depth)
    const parent = this.innermost
    const quotes = (parent?.quotes ?? 0) + (kind === 'blockquote' ? 1 : 0)
    this.open.push((this.innermost = { kind, start, parent, width, mark, quotes }))
    return this.innermost
  }
}
