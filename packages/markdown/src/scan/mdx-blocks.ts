import { matchAt } from '@tocsmith/text'
import { endsLine, skipSpace } from '../syntax/characters.js'
import { readTag } from '../syntax/tags.js'
import { expressionEnd, moduleEnd } from '../syntax/javascript.js'
import type { Cursor } from './cursor.js'

/** Finds where MDX's own blocks end, which may be many lines on. */
export class MdxBlocks {
  readonly #cursor: Cursor
  /** Before this offset a longer search has come to nothing, so a block must fit in its line. */
  #searched = 0

  constructor(cursor: Cursor) {
    this.#cursor = cursor
  }

  /** The end of the tags and expressions at the cursor, if they have their lines to themselves. */
  jsxEnd(): number | undefined {
    const { first, lineEnd, text: whole } = this.#cursor
    const text = first < this.#searched ? whole.slice(0, lineEnd) : whole
    for (let at = first; ;) {
      const isExpression = text[at] === '{'
      const end = isExpression ? expressionEnd(text, at) : readTag(text, at, 'jsx')?.end
      if (end && endsLine(text, end)) return end
      if (!end) {
        const unclosed = isExpression || matchAt(/<[\p{L}_$]/uy, text, at)
        this.#searched = Math.max(this.#searched, unclosed ? whole.length : at)
        return undefined
      }
      at = skipSpace(text, end)
    }
  }

  /** The end of the `import` or `export` statements at the cursor, if that is what they are. */
  esmEnd(): number | undefined {
    const { text, first, lineStart } = this.#cursor
    if (first > lineStart || !matchAt(/(?:import|export) /y, text, first)) return undefined
    const end = first < this.#searched ? undefined : moduleEnd(text, first)
    if (end) return end
    this.#searched = text.length
    return matchAt(/\n[ \t\r]*\n/g, text, first)?.index ?? text.length
  }
}
