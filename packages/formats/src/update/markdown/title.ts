import { escapeMarkdown } from '@tocsmith/core/internal'
import type { Block } from '@tocsmith/markdown'

const heading = /^(#{1,6}) (.*)$/s

/** The delimiter and the words of a line that is one run of emphasis. */
function emphasisOf(line: string): { sign: string; words: string } | undefined {
  const [, sign, words] = /^(\*\*?|__?)([^\s*_].*)\1$/s.exec(line) ?? []
  const bare = words?.replace(/\\.|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}])/gu, 'x')
  return bare && !/[*_]|\s$/.test(bare) ? { sign: sign!, words: words! } : undefined
}

/**
 * The `title` option as a line of Markdown, with its words as text. Bold is what tells it from
 * prose on the next run.
 */
export function titleLine(title: string): string {
  const line = title.trim()
  const [, hashes, rest] = heading.exec(line) ?? []
  if (hashes) return `${hashes} ${escapeMarkdown(rest!)}`
  const { sign, words } = emphasisOf(line) ?? { sign: '**', words: line }
  return line && sign + escapeMarkdown(words) + sign
}

/** Whether the `line` above a list is a title, which a new one may replace: no sentence is. */
export function isTitle(block: Block, line: string): boolean {
  const text = line.trim()
  if (block.kind === 'atx') return true
  if (block.kind !== 'paragraph' || block.end - block.start > line.length) return false
  if (/^\*\*Table of Contents\*\* +[*_]generated with \[DocToc\]\S+$/.test(text)) return true
  return /[^.!?]$/.test(emphasisOf(text)?.words ?? '')
}
