import { collapseSpace } from '@tocsmith/core/internal'

/** A longer title is shown as written, which bounds the time that inline rules can take. */
export const MAX_INLINE_LENGTH = 1000

/** A piece of inline markup, as a sticky expression, and the text that it stands for. */
export type Rule = readonly [
  pattern: RegExp,
  text: (match: RegExpExecArray, plain: (source: string) => string) => string,
]

const content = (match: RegExpExecArray): string =>
  match.findLast((group, index) => index > 0 && group !== undefined) ?? ''

/** Markup whose last group is text, as in a code span. */
export const literal = (pattern: RegExp): Rule => [pattern, content]

/** Markup whose last group may hold more markup, as in emphasis. */
export const nested = (pattern: RegExp): Rule => [pattern, (match, plain) => plain(content(match))]

export const fixed = (pattern: RegExp, text: string): Rule => [pattern, () => text]

export const dropped = (pattern: RegExp): Rule => fixed(pattern, '')

export const htmlTag = dropped(/<\/?[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>/iy)

/**
 * A function from a title's source to its text. The leftmost markup wins, then the first rule.
 * Rules are tried only where `starts`, a global expression, matches.
 */
export function inlineReader(starts: RegExp, rules: readonly Rule[]): (source: string) => string {
  function plain(source: string): string {
    let text = ''
    let done = 0
    for (let at = 0; at < source.length;) {
      starts.lastIndex = at
      const start = starts.exec(source)?.index
      if (start === undefined) break
      at = start + 1
      for (const [pattern, replace] of rules) {
        pattern.lastIndex = start
        const match = pattern.exec(source)
        if (!match) continue
        text += source.slice(done, start) + replace(match, plain)
        at = done = start + match[0].length
        break
      }
    }
    return text + source.slice(done)
  }
  return (source) => (source.length > MAX_INLINE_LENGTH ? source : plain(source))
}

/** `collapseSpace`, without the copy for the usual title that has nothing to collapse. */
export function toLabel(text: string): string {
  return /[^\S ]| {2}/.test(text) ? collapseSpace(text) : text.trim()
}

/** A rule's pattern, from a source that is put together from parts. */
export const sticky = (source: string): RegExp => new RegExp(source, 'uy')
