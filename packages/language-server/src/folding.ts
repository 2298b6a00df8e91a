import type { FoldingRange } from 'vscode-languageserver'
import type { Snapshot } from './snapshot.js'

/** A fold for each section, from its title to its last text. Past `limit`, the deepest go. */
export function foldingRanges({ document, lines }: Snapshot, limit = Infinity): FoldingRange[] {
  const { source, headings } = document
  // Nested sections end together, and must not each walk back over the same blank lines.
  const lastWithText = new Map<number, number>()

  function trim(endLine: number): number {
    if (!lastWithText.has(endLine)) {
      let end = lines.startOf(endLine + 1) - 1
      while (end > 0 && source[end]! <= ' ') end--
      lastWithText.set(endLine, lines.locate(end).line)
    }
    return lastWithText.get(endLine)!
  }

  // An editor has one fold to a line.
  const folds = new Map<number, { level: number; line: number; end: number }>()
  for (const { level, line, endLine, contained } of headings) {
    if (contained || folds.has(line) || endLine === line) continue
    const end = trim(endLine)
    if (end > line) folds.set(line, { level, line, end })
  }
  return [...folds.values()]
    .sort((a, b) => a.level - b.level)
    .slice(0, limit)
    .sort((a, b) => a.line - b.line)
    .map(({ line, end }) => ({ startLine: line - 1, endLine: end - 1 }))
}
