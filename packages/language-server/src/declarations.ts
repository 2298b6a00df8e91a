import { applySplices, type Span } from '@tocsmith/text'
import type { Snapshot } from './snapshot.js'

/** What may declare an ID: `id="x"`, `name=x`, `{#x}` or `{.class #x}`. */
const declaration = /(?:\s(?:id|name)\s{0,8}=\s{0,8}["']?|[{\s:]#)([^\s"'<>{}]+)/gi

/** The IDs that the text itself spells out: those of anchors, and the explicit ones of headings. */
export async function writtenIds(page: Snapshot): Promise<Set<string>> {
  const explicit = page.document.headings.filter(({ generated }) => !generated)
  return new Set([...explicit.map(({ id }) => id), ...(await page.references()).anchors])
}

/**
 * The places that give an element the ID `id`. The same letters may stand in a code sample or a
 * comment, so each place gets a name of its own, and the format says which of the names are IDs.
 */
export async function declarationsOf(page: Snapshot, id: string): Promise<Span[]> {
  const { source } = page.document
  const trials = []
  for (const { 0: whole, 1: name, index } of source.matchAll(declaration)) {
    const end = index + whole.length
    if (name === id) trials.push({ start: end - id.length, end, text: `tocsmith-trial-${end}` })
  }
  if (trials.length === 0) return []
  const ids = await writtenIds(await page.with(applySplices(source, trials)))
  return trials.filter(({ text }) => ids.has(text))
}

/** The ID that is declared at `offset`, and its place. */
export async function declarationAt(
  page: Snapshot,
  offset: number,
): Promise<(Span & { id: string }) | undefined> {
  const id = wordAt(page.document.source, offset)
  if (!page.document.format.references || !(await writtenIds(page)).has(id)) return undefined
  const spans = await declarationsOf(page, id)
  const span = spans.find(({ start, end }) => start <= offset && offset <= end)
  return span && { ...span, id }
}

function wordAt(source: string, offset: number): string {
  const edge = /[\s"'<>{}#=]/
  const before = source.slice(Math.max(0, offset - 1000), offset).split(edge)
  return before.at(-1)! + source.slice(offset, offset + 1000).split(edge, 1)[0]
}
