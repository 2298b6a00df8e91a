import { isDigit, matchAt } from '../syntax/characters.js'

/** The next dollar that is not escaped. A backtick before it means that the dollar may be code. */
const closer = /(?<!\\)\$|`/g

/** The offset after the `$x$` or `$$x$$` at `start`. By Pandoc's rule, `$5 and $6` is no formula. */
export function formulaEnd(text: string, start: number): number | undefined {
  const isDouble = text[start + 1] === '$'
  const from = start + (isDouble ? 2 : 1)
  const at = matchAt(closer, text, from)?.index
  if (at === undefined || at === from || text[at] !== '$') return undefined
  if (isDouble) return text[at + 1] === '$' ? at + 2 : undefined
  const isTight = /\S/.test(text[from]!) && /\S/.test(text[at - 1]!)
  return isTight && !isDigit(text.charCodeAt(at + 1)) ? at + 1 : undefined
}
