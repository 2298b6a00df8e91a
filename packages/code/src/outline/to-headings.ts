import type { Heading } from '@tocsmith/core/adapter'
import { collapseSpace } from '@tocsmith/core/internal'
import { Lines, startsLine } from '@tocsmith/text'
import { byStart, type Definition, type Findings } from '../definition.js'
import { skipSpacesBack, trimEnd, trimStart } from '../spacing.js'

export interface CodeHeading extends Heading {
  line: number
  column: number
  /** The first line, with the decorators and the comments directly above. */
  startLine: number
  endLine: number
}

const MAX_DETAIL = 120

/** Nest what a reader has found, and turn its offsets into lines. */
export function toHeadings(text: string, findings: Findings): CodeHeading[] {
  const lines = new Lines(text)
  const lineOf = (offset: number): number => lines.locate(offset).line
  const leads = findLeads(text, findings, lineOf)
  const open: { end: number; heading: CodeHeading }[] = []

  return dropEmptyHolders(findings.definitions).map((definition) => {
    let sibling: CodeHeading | undefined
    while (open.length > 0 && open.at(-1)!.end <= definition.at) sibling = open.pop()!.heading
    const parent = open.at(-1)
    const { line, column } = lines.locate(definition.at)
    const end = trimEnd(text, Math.min(definition.end, parent?.end ?? text.length))
    const heading: CodeHeading = {
      level: open.length + 1,
      text: collapseSpace(definition.text),
      kind: definition.kind,
      detail: definition.detail && shorten(definition.detail),
      line,
      column,
      startLine: Math.max(lineOf(definition.start), sibling?.endLine ?? 1),
      endLine: Math.max(line, lineOf(end - 1)),
    }
    const floor = definition.kind === 'heading' ? line : (sibling?.endLine ?? parent?.heading.line)
    for (let above; (above = leads.get(heading.startLine) ?? 0) > (floor ?? 0);) {
      heading.startLine = above
    }
    open.push({ end, heading })
    return heading
  })
}

/** `definitions` in document order, without the holders that hold nothing. */
function dropEmptyHolders(definitions: Definition[]): Definition[] {
  let nextStart = Infinity
  return definitions
    .sort(byStart)
    .reverse()
    .filter(({ text, holder, start, end }) => {
      if (!text.trim() || (holder && nextStart >= end)) return false
      nextStart = start
      return true
    })
    .reverse()
}

/** From a line to the first line of the comment or decorator that leads up to it. */
function findLeads(
  text: string,
  { comments, decorators = [] }: Findings,
  lineOf: (offset: number) => number,
): Map<number, number> {
  const isDecorator = new Set(decorators)
  const spans = [...comments, ...decorators].sort(byStart)
  const leads = new Map<number, number>()
  for (let index = 0; index < spans.length;) {
    const first = spans[index++]!
    let end = trimEnd(text, first.end)
    // Several on one line count as one.
    for (; spans[index] && skipSpacesBack(text, spans[index]!.start) <= end; index++) {
      end = Math.max(trimEnd(text, spans[index]!.end), end)
    }
    const last = lineOf(end - 1)
    const next = lineOf(trimStart(text, end))
    // A shebang, and Rust's `//!`, speak of the file.
    const describes = next === last + 1 && !/^(?:#|\/\/)!/.test(text.slice(first.start, end))
    const leadsUp = isDecorator.has(first) || (describes && startsLine(text, first.start))
    const line = lineOf(first.start)
    if (leadsUp && line < next) leads.set(next, line)
  }
  return leads
}

function shorten(detail: string): string {
  const short = collapseSpace(detail.slice(0, MAX_DETAIL * 10))
    .replace(/^\( /, '(')
    .replace(/,? \)$/, ')')
  if (short.length <= MAX_DETAIL && detail.length <= MAX_DETAIL * 10) return short
  return `${short.slice(0, MAX_DETAIL - 1).replace(/[\ud800-\udbff]$/, '')}…`
}
