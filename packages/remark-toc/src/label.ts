import type { Entry, InlineTag } from '@tocsmith/core'
import { createLabel } from '@tocsmith/core/internal'
import type { OpenTag, Token } from './tokens.js'

const inlineTags = new Map<string, InlineTag>([
  ...(['em', 'strong', 'del', 'code', 'kbd', 'sub', 'sup'] as const).map(
    (tag) => [tag, tag] as const,
  ),
  ...Object.entries({ i: 'em', b: 'strong', s: 'del', samp: 'code', tt: 'code' } as const),
])

/** What a reader sees of a heading. One with nothing but images reads as their `alt`. */
export function readLabel(tokens: readonly Token[]): Pick<Entry, 'text' | 'content'> {
  const label = createLabel()
  const alternatives = createLabel()
  const ends = pairTags(tokens)
  // For each tag in force, outermost first, the index of the token that ends it.
  const open = new Map<InlineTag, number>()

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    for (const [tag, end] of open) if (end <= index) open.delete(tag)
    if (token.kind === 'text') label.add(token.value, [...open.keys()])
    if (token.kind !== 'open') continue
    const end = ends.get(index)
    const content = end === index + 2 ? tokens[index + 1] : undefined
    if (isUnseen(token) || isMark(token, content, open.has('sup'))) {
      index = end ?? index
      continue
    }
    if (token.name === 'img') alternatives.add(` ${token.attributes.alt ?? ''}`)
    if (token.name === 'br') label.add(' ')
    const tag = inlineTags.get(token.name)
    if (tag && !open.has(tag)) open.set(tag, end ?? Infinity)
  }

  const seen = label.finish()
  return seen.text ? seen : alternatives.finish()
}

/** From the index of each start tag that is closed to that of its end tag. */
function pairTags(tokens: readonly Token[]): Map<number, number> {
  const ends = new Map<number, number>()
  const starts = new Map<string, number[]>()
  tokens.forEach((token, index) => {
    if (token.kind === 'open') {
      if (!starts.has(token.name)) starts.set(token.name, [])
      starts.get(token.name)!.push(index)
    } else if (token.kind === 'close') {
      const start = starts.get(token.name)?.pop()
      if (start !== undefined) ends.set(start, index)
    }
  })
  return ends
}

function isUnseen({ name, attributes }: OpenTag): boolean {
  if (/^(script|style|template|title|desc|annotation|r[pt])$/.test(name)) return true
  return attributes.hidden !== undefined || attributes['aria-hidden'] === 'true'
}

/** A permalink that is only a sign, or a footnote mark that was made by hand. */
function isMark(
  { name, attributes }: OpenTag,
  content: Token | undefined,
  raised: boolean,
): boolean {
  if (name !== 'a' || attributes.href === undefined) return false
  if (raised && attributes.href.startsWith('#')) return true
  return content?.kind === 'text' && /^[\s¶§#🔗⚓∞\p{VS}]+$/u.test(content.value)
}
