// The headings of all the files.
import { SymbolKind, type SymbolInformation } from 'vscode-languageserver'
import { titleRange, type Summary } from './summary.js'
import type { View } from './view.js'

const MAX_SYMBOLS = 1000

/** One of the titles of a page. */
export interface Hit {
  page: Summary
  index: number
}

export async function workspaceSymbols(query: string, view: View): Promise<SymbolInformation[]> {
  const hits = findTitles(query, await view.summaries('markups'), MAX_SYMBOLS)
  return hits.map(({ page, index }) => ({
    name: page.titles[index]!.text,
    kind: SymbolKind.String,
    location: { uri: page.uri, range: titleRange(page, index) },
    containerName: view.nameOf(page.facts.from.path!),
  }))
}

/** The best titles for `query`: those that are it, start with it, have it, or have its letters in order. */
export function findTitles(query: string, pages: Summary[], limit: number): Hit[] {
  const wanted = query.trim().toLowerCase()
  const letters = [...wanted.replace(/[\s-]/g, '')]
  const ranks: Hit[][] = [[], [], [], []]
  for (const page of pages) {
    for (const [index, { text }] of page.titles.entries()) {
      const title = text.toLowerCase()
      if (!hasInOrder(title, letters)) continue
      const at = title.indexOf(wanted)
      const hits = ranks[title === wanted ? 0 : at === 0 ? 1 : at > 0 ? 2 : 3]!
      if (hits.length < limit) hits.push({ page, index })
    }
  }
  return ranks.flat().slice(0, limit)
}

function hasInOrder(text: string, letters: string[]): boolean {
  let from = 0
  for (const letter of letters) {
    from = text.indexOf(letter, from) + 1
    if (from === 0) return false
  }
  return true
}
