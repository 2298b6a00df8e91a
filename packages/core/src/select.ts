import { guarded } from './error.js'
import type { Identified } from './model.js'
import type { CommonOptions } from './options.js'

/** The headings that belong in a table of contents. */
export function select<H extends Identified>(
  headings: readonly H[],
  { minDepth = 1, maxDepth = Infinity, skip }: CommonOptions = {},
): H[] {
  const rule = typeof skip === 'function' ? skip : skip && toExpression(skip)
  return headings.filter(
    ({ level, text, id, unlisted }) =>
      text &&
      !unlisted &&
      level >= minDepth &&
      level <= maxDepth &&
      !(typeof rule === 'function'
        ? guarded(() => rule({ level, text, id }))
        : rule && rule.test(text)),
  )
}

/** A string matches a whole label in any case; a RegExp loses the flags that keep a position. */
export function toExpression(pattern: string | RegExp): RegExp {
  return typeof pattern === 'string'
    ? RegExp(`^(?:${pattern})$`, 'i')
    : RegExp(pattern, pattern.flags.replace(/[gy]/g, ''))
}
