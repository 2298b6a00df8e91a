import { escapeMarkdown } from '@tocsmith/core/internal'
import type { Block } from '../../markdown/scan/blocks.js'

const heading = /^#{1,6} /
const emphasis = /^(\*\*?|__?)[^\s*_](?:[^*_]*[^\s*_])?\1$/

/** The `title` option as a line of Markdown. Bold is what tells it from prose on the next run. */
export function titleLine(title: string): string {
  const line = title.trim()
  return !line || heading.test(line) || emphasis.test(line) ? line : `**${escapeMarkdown(line)}**`
}

/** Whether the `line` above a list is a title, which a new one may replace: no sentence is. */
export function isTitle(block: Block, line: string): boolean {
  const text = line.trim()
  if (block.kind === 'atx') return true
  if (block.kind !== 'paragraph' || block.end - block.start > line.length) return false
  if (/^\*\*Table of Contents\*\* +[*_]generated with \[DocToc\]\S+$/.test(text)) return true
  return emphasis.test(text.replace(/\\./g, 'x')) && !/[.!?][*_]{1,2}$/.test(text)
}
