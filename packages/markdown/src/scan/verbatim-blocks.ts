import { Finder, matchAt, TemplateTags } from '@tocsmith/text'
import type { Cursor } from './cursor.js'

const shortcode =
  /\{\{[<%]\s*(highlight|code|code-toggle|codeblock|mermaid|goat|katex|math|comment)(?=[\s>%])/y
const liquid = /\{%-?\s*(highlight|comment|codeblock|mermaid|katex)(?=[\s%-])/y
const blankLine = /\n[ \t\r>]*\n/g

/** Finds the ends of blocks whose lines are not Markdown: formulas, and code between template tags. */
export class VerbatimBlocks {
  readonly #cursor: Cursor
  readonly #finder: Finder
  readonly #tags: TemplateTags
  /** By the start of a paired tag: the pattern for its next start or end tag. */
  readonly #patterns = new Map<string, RegExp>()

  constructor(cursor: Cursor) {
    this.#cursor = cursor
    this.#finder = new Finder(cursor.text)
    this.#tags = new TemplateTags(cursor.text)
  }

  /** The end of the `$$` formula at the cursor, if it has several lines and none of them is blank. */
  mathEnd(): number | undefined {
    const { text, first, lineEnd } = this.#cursor
    if (!text.startsWith('$$', first)) return undefined
    const closer = this.#finder.next('$$', first + 2)
    return closer > lineEnd && closer < this.#finder.next(blankLine, first) ? closer + 2 : undefined
  }

  /** The end of the `{% highlight %}`, `{{< highlight >}}` or the like at the cursor, if it is paired. */
  templateEnd(): number | undefined {
    const { text, first, lineEnd } = this.#cursor
    const isLiquid = text[first + 1] === '%'
    const name = matchAt(isLiquid ? liquid : shortcode, text, first)?.[1]
    if (!name) return undefined
    const source = isLiquid
      ? `\\{%-?\\s*(end)?${name}[\\s%-]`
      : `\\{\\{[<%]\\s*(/\\s*)?${name}[\\s>%]`
    if (!this.#patterns.has(source)) this.#patterns.set(source, new RegExp(source, 'g'))
    const pattern = this.#patterns.get(source)!
    const next = this.#finder.next(pattern, first + 1)
    const isClosed = next > lineEnd && next < Infinity && matchAt(pattern, text, next)![1]
    return isClosed ? this.#tags.endOf(next) : undefined
  }
}
