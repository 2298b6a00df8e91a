import { aBoolean, inFile } from '@tocsmith/core/adapter'
import { checkOutlineDepth } from '@tocsmith/core/internal'
import { Lines, type Document, type Section } from '@tocsmith/text'
import { extentsOf, type Extent } from './extents.js'
import { openDocument, requireString, type SectionOptions } from './open.js'
import { parentsOf, titlesTo } from './paths.js'
import { parseQuery, type Term } from './query.js'

export interface SearchOptions extends SectionOptions {
  /**
   * Match letters in either case.
   * @default false
   */
  ignoreCase?: boolean
}

export interface SectionMatch {
  /** Absent for the text that is in no section. */
  id?: string
  /** The path: the titles from the top of the document down to this one. */
  titles: string[]
  /** The place of the heading. */
  line: number
  column: number
  /** The last line of the section, subsections included. */
  endLine: number
  /** How many lines of the section's own text match a wanted pattern. */
  count: number
  /** The first of those matches. Absent where the section only inherits, or only lacks, a match. */
  match?: { line: number; column: number }
}

/** What a section's own text holds. */
interface Tally {
  /** For each term, whether its pattern is there. */
  has: boolean[]
  count: number
  /** An offset. */
  first?: number
}

/** The sections whose own text satisfies `query`, such as `install and *linux not sudo`. */
export async function searchSections(
  source: string,
  query: string,
  options: SearchOptions,
): Promise<SectionMatch[]> {
  requireString('query', query)
  const document = await openDocument(source, options, { ignoreCase: aBoolean })
  return searchIn(document, parseQuery(query, options.ignoreCase))
}

export function searchIn(document: Document, terms: Term[]): SectionMatch[] {
  const lines = new Lines(document.source)
  const extents = extentsOf(document, lines)
  const tallies = tally(document, extents, terms)
  const parents = parentsOf(document.headings)

  const found: SectionMatch[] = []
  for (const section of [undefined, ...extents.map((extent) => extent.section)]) {
    const own = tallies.get(section)
    if (!own) continue
    const parent = section && parents.get(section)
    const above = parent && tallies.get(parent)
    for (const [index, { inherited }] of terms.entries()) {
      if (inherited && above?.has[index]) own.has[index] = true
    }
    if (terms.some(({ negated }, index) => own.has[index] === negated)) continue
    const titles = section ? titlesTo(section, parents) : []
    try {
      checkOutlineDepth(titles.length, section?.line)
    } catch (error) {
      throw inFile(document.settings.path, error)
    }
    found.push({
      ...(section && { id: section.id }),
      titles,
      line: section?.line ?? 1,
      column: section?.column ?? 1,
      endLine: section?.endLine ?? lines.count,
      count: own.count,
      ...(own.first !== undefined && { match: lines.locate(own.first) }),
    })
  }
  return found
}

/** Search each line for the innermost section that holds it, or for `undefined` if none does. */
function tally(
  { source }: Document,
  extents: Extent[],
  terms: Term[],
): Map<Section | undefined, Tally> {
  const tallies = new Map<Section | undefined, Tally>()
  const blank = (): Tally => ({ has: terms.map(() => false), count: 0 })
  const open: Extent[] = []
  let at = 0

  function searchTo(end: number): void {
    if (end <= at) return
    const owner = open.at(-1)?.section
    const text = source.slice(at, end)
    if (!tallies.has(owner) && /\S/.test(text)) tallies.set(owner, blank())
    const own = tallies.get(owner)
    if (own) searchLines(text, at, terms, own)
    at = end
  }

  function closeBefore(offset: number): void {
    for (; open.length > 0 && open.at(-1)!.end <= offset; open.pop()) searchTo(open.at(-1)!.end)
    searchTo(offset)
  }

  for (const extent of extents) {
    closeBefore(extent.start)
    tallies.set(extent.section, blank())
    open.push(extent)
  }
  closeBefore(source.length)
  return tallies
}

function searchLines(text: string, offset: number, terms: Term[], own: Tally): void {
  for (const { 0: whole, 1: line, index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n)?/g)) {
    if (!whole) break
    let first = Infinity
    for (const [index, { pattern, negated }] of terms.entries()) {
      const column = line!.search(pattern)
      if (column < 0) continue
      own.has[index] = true
      if (!negated) first = Math.min(first, column)
    }
    if (first === Infinity) continue
    own.count++
    own.first ??= offset + start + first
  }
}
