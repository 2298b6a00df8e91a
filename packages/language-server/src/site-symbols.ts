// The headings of all the files.
import { SymbolKind, type SymbolInformation } from 'vscode-languageserver'
import { rangeAt, type Titles } from './digests.js'
import type { Listed } from './layout.js'
import type { View } from './view.js'

const MAX_SYMBOLS = 1000

/** One of the titles of a page. */
export interface Hit {
  page: Titles
  index: number
}

export async function workspaceSymbols(query: string, view: View): Promise<SymbolInformation[]> {
  const hits = await findTitles(query, await view.documents(), MAX_SYMBOLS, view)
  return hits.map(({ page, index }) => ({
    name: page.titles[index]!.text,
    kind: SymbolKind.String,
    location: { uri: page.uri, range: rangeAt(page, index) },
    containerName: view.nameOf(page.path!),
  }))
}

/** The best titles for `query`: those that are it, start with it, have it, or have its letters in order. */
export async function findTitles(
  query: string,
  documents: Listed[],
  limit: number,
  view: View,
): Promise<Hit[]> {
  // A link that is being typed has hyphens for spaces.
  const fold = (text: string): string => text.toLowerCase().replaceAll('-', ' ')
  const wanted = fold(query).trim()
  const letters = [...wanted.replace(/\s/g, '')]
  const ranks: Hit[][] = [[], [], [], []]
  for (const { path } of documents) {
    const page = await view.session.readings.titles.at(path)
    await view.pause()
    if (!page) continue
    for (const [index, { text }] of page.titles.entries()) {
      const title = fold(text)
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
