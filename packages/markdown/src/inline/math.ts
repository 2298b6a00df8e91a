import { isDigit } from '../syntax/characters.js'

/** The offset after the `$x$` or `$$x$$` at `start`. By Pandoc's rule, `$5 and $6` is no formula. */
export function formulaEnd(text: string, start: number): number | undefined {
  const isDouble = text[start + 1] === '$'
  const from = start + (isDouble ? 2 : 1)
  let at = from
  // After a backtick, the next dollar may be code.
  while (at < text.length && text[at] !== '$' && text[at] !== '`') at += text[at] === '\\' ? 2 : 1
  if (at === from || text[at] !== '$') return undefined
  if (isDouble) return text[at + 1] === '$' ? at + 2 : undefined
  const isTight = /\S/.test(text[from]!) && /\S/.test(text[at - 1]!)
  return isTight && !isDigit(text.charCodeAt(at + 1)) ? at + 1 : undefined
}
