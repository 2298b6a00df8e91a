import { detached, linkFactsOf, type LinkFacts } from '@tocsmith/site/internal'
import { Range } from 'vscode-languageserver'
import type { Snapshot } from './snapshot.js'

/** What requests across the site need of a file. It holds none of the text. */
export interface Summary {
  uri: string
  facts: LinkFacts
  /** The headings that have a title. */
  titles: { text: string; id: string }[]
  /** The range of each title and then of each link, as four numbers. */
  ranges: Int32Array
}

const known = new WeakMap<Snapshot, Summary>()

export async function summaryOf(snapshot: Snapshot): Promise<Summary> {
  if (known.has(snapshot)) return known.get(snapshot)!
  const { document, file } = snapshot
  const references = await snapshot.references()
  const headings = document.headings.filter(({ text }) => text.trim())
  const spans = [...headings.map((heading) => snapshot.titleOf(heading)), ...references.links]
  const ranges = new Int32Array(spans.length * 4)
  let at = 0
  for (const span of spans) {
    const { start, end } = snapshot.rangeOf(span)
    ranges[at++] = start.line
    ranges[at++] = start.character
    ranges[at++] = end.line
    ranges[at++] = end.character
  }
  const titles = detached(headings.map(({ text, id }) => ({ text, id })))
  const summary = { uri: file.uri, facts: linkFactsOf(document, references), titles, ranges }
  known.set(snapshot, summary)
  return summary
}

export function titleRange({ ranges }: Summary, index: number): Range {
  const [line, character, endLine, endCharacter] = ranges.subarray(index * 4, index * 4 + 4)
  return Range.create(line!, character!, endLine!, endCharacter!)
}

export function linkRange(summary: Summary, index: number): Range {
  return titleRange(summary, summary.titles.length + index)
}
