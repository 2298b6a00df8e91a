import { Lines } from '@tocsmith/text'
import type { SourceFinding } from './rules.js'

const comment = /(?:<!--|\{\/\*)\s*tocsmith-ignore-next-line\b[^]{0,200}?(?:-->|\*\/\})[^\r\n]*\s*/g

/** `findings` without those on the first line of text after a comment that excuses it. */
export function withoutExcused(findings: SourceFinding[], source: string): SourceFinding[] {
  if (findings.length === 0 || !source.includes('tocsmith-ignore-next-line')) return findings
  const lines = new Lines(source)
  const excused = new Set(
    [...source.matchAll(comment)].map((match) => lines.locate(match.index + match[0].length).line),
  )
  return findings.filter(({ line }) => !excused.has(line))
}
