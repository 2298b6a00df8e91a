import { BACKTICK, CodeSpans, skipRun } from '@tocsmith/markdown'

const listMarker = /[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]+/gy

/** Whether a line is a list item that holds one in-page link and nothing else. */
export function isEntry(line: string): boolean {
  let start = 0
  for (const [marker] of line.matchAll(listMarker)) start += marker.length
  if (start === 0) return false
  // People and other tools put a section number before the link, or emphasis around it.
  const link = line
    .slice(start)
    .trimEnd()
    .replace(/^\d[\d.]* /, '')
    .replace(/^(\*\*?|__?)(.*)\1$/s, '$2')
  const labelEnd = link.lastIndexOf('](')
  if (!link.startsWith('[') || !/^\]\(<?#\S*\)$/.test(link.slice(labelEnd))) return false
  return staysOpen(link.slice(1, labelEnd))
}

/** Whether no `]` in `label` ends the link before the label does. */
function staysOpen(label: string): boolean {
  const spans = new CodeSpans(label)
  let depth = 0
  for (let at = 0; at < label.length && depth >= 0; at++) {
    if (label[at] === '\\') at++
    else if (label[at] === '[') depth++
    else if (label[at] === ']') depth--
    else if (label[at] === '`') {
      const from = skipRun(label, at, BACKTICK)
      at = (spans.read(from, from - at)?.end ?? from) - 1
    }
  }
  return depth >= 0
}

/** Whether a line, after a list and a blank line, would become part of that list. */
export function joinsList(line: string): boolean {
  return /^(?: ?\t| {2}| ?(?:[-*+]|\d{1,9}[.)])(?![^ \t\r\n]))/.test(line)
}
