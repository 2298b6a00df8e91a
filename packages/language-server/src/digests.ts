// What is kept of a file for requests across the site. None of it holds on to the text.
import { isLinkTarget, readTargets, type Targets } from '@tocsmith/formats/internal'
import { detached, detachedTargets, linkFactsOf, type LinkFacts } from '@tocsmith/site/internal'
import type { Span } from '@tocsmith/text'
import { Range } from 'vscode-languageserver'
import type { Snapshot } from './snapshot.js'

/** Places in one file. */
interface Placed {
  uri: string
  /** Four numbers to a place. */
  ranges: Int32Array
}

/** The headings that have a title. */
export interface Titles extends Placed {
  path?: string
  /** `id` is absent where no link can land on it. */
  titles: { text: string; id?: string }[]
}

export interface Links extends Placed {
  facts: LinkFacts
}

export async function targetsOf({ document }: Snapshot): Promise<Targets | undefined> {
  const targets = await readTargets(document)
  return targets && detachedTargets(targets)
}

export async function titlesOf(snapshot: Snapshot): Promise<Titles> {
  const { headings, language, format } = snapshot.document
  const titled = headings.filter(({ text }) => text.trim())
  const titles = titled.map((heading) => {
    const { text, id } = heading
    return format.references && isLinkTarget(heading, language) ? { text, id } : { text }
  })
  const spans = titled.map((heading) => snapshot.titleOf(heading))
  return { ...placed(spans, snapshot), path: snapshot.file.path, titles: detached(titles) }
}

export async function linksOf(snapshot: Snapshot): Promise<Links> {
  const references = await snapshot.references()
  const facts = linkFactsOf(snapshot.document, references)
  return { ...placed(references.links, snapshot), facts }
}

export function rangeAt({ ranges }: Placed, index: number): Range {
  const [line, character, endLine, endCharacter] = ranges.subarray(index * 4, index * 4 + 4)
  return Range.create(line!, character!, endLine!, endCharacter!)
}

function placed(spans: Span[], snapshot: Snapshot): Placed {
  const numbers = spans.flatMap((span) => {
    const { start, end } = snapshot.rangeOf(span)
    return [start.line, start.character, end.line, end.character]
  })
  return { uri: snapshot.file.uri, ranges: Int32Array.from(numbers) }
}
