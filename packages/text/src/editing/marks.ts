import type { Span } from '../span.js'
import type { Pair } from '../writer.js'

/** Something that may be an end of a pair, or divide one as `{% else %}` does. */
export interface Mark extends Span {
  role: 'open' | 'divide' | 'close'
  /** Equal for the marks of one pair. */
  key: string
  /** An opening mark decides what the pair is. By default it is a `wrapper`. */
  kind?: Pair['kind']
}

/** A mark for each match of the global `pattern` that `describe` takes for one. */
export function marksOf(
  text: string,
  pattern: RegExp,
  describe: (match: RegExpExecArray) => Omit<Mark, keyof Span> | undefined,
): Mark[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const mark = describe(match)
    return mark ? [{ ...mark, start: match.index, end: match.index + match[0].length }] : []
  })
}

/** Join each closing mark to the nearest open one with its key. Marks without a partner are left out. */
export function pairUp(marks: readonly Mark[]): Pair[] {
  const open = new Map<string, Pair[]>()
  const pairs: Pair[] = []
  for (const mark of marks) {
    const stack = open.get(mark.key) ?? []
    open.set(mark.key, stack)
    if (mark.role === 'open') stack.push({ marks: [mark], kind: mark.kind ?? 'wrapper' })
    else stack.at(-1)?.marks.push(mark)
    if (mark.role === 'close' && stack.length > 0) pairs.push(stack.pop()!)
  }
  return pairs
}
