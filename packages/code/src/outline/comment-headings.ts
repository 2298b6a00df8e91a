import type { Span } from '@tocsmith/text'
import { startsLine } from '@tocsmith/text'
import { byStart, type Definition, type Findings } from '../definition.js'
import { skipSpacesBack } from '../spacing.js'

const marked = /%%([^\s%](?:[^%\n]*[^\s%])?)%%/g
const isRule = (comment: string): boolean => !/[^#=\s-]/.test(comment)

/**
 * Turn the comments that hold `%%Name%%` into definitions. With `ruled`, do the same for comment
 * lines that start with `###`, `#--` or `#==`.
 */
export function addCommentHeadings(
  text: string,
  findings: Findings,
  { ruled }: { ruled: boolean },
): Findings {
  if (!ruled && !text.includes('%%')) return findings
  const comments = findings.comments.sort(byStart)
  const textOf = ({ start, end }: Span): string => text.slice(start, end)
  const used = new Set<Span>()

  /** The last of the lines of signs that frame the comment at `index`, above (-1) or below (1). */
  function frame(index: number, step: 1 | -1): Span {
    for (; ; index += step) {
      const [edge, next] = [comments[index]!, comments[index + step]]
      if (!next || used.has(next) || !isRule(textOf(next))) return edge
      const [above, below] = step > 0 ? [edge, next] : [next, edge]
      if (skipSpacesBack(text, below.start) !== above.end + 1) return edge
      if (!startsLine(text, above.start)) return edge
      used.add(next)
    }
  }

  for (const [index, comment] of comments.entries()) {
    const titles = markedTitles(textOf(comment))
    if (titles.length === 0 && ruled && startsLine(text, comment.start)) {
      titles.push(...ruledTitle(textOf(comment)))
    }
    if (titles.length === 0) continue
    used.add(comment)
    const whole = { start: frame(index, -1).start, end: frame(index, 1).end }
    for (const title of titles) {
      const at = comment.start + title.at
      const span = titles.length > 1 ? { start: at, end: at + title.text.length } : whole
      findings.definitions.push({ kind: 'heading', text: title.text, at, ...span })
    }
  }
  return { ...findings, comments: comments.filter((comment) => !used.has(comment)) }
}

type Title = Pick<Definition, 'text' | 'at'>

function markedTitles(comment: string): Title[] {
  return Array.from(comment.matchAll(marked), (match) => ({ text: match[1]!, at: match.index + 2 }))
}

function ruledTitle(comment: string): Title[] {
  if (!/^#(?:##|--|==)/.test(comment) || isRule(comment)) return []
  const at = comment.search(/[^#=\s-]/)
  let end = comment.length
  while (isRule(comment[end - 1]!)) end--
  // One sign that touches the last word is part of it, as in `C#`.
  if (/^\S(?!\S)/.test(comment.slice(end, end + 2))) end++
  return [{ text: comment.slice(at, end), at }]
}
