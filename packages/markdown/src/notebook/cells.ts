import { TocsmithError } from '@tocsmith/core'
import { isObject } from '@tocsmith/core/internal'
import { lineOfJsonError, matchAt, runStart, type Span } from '@tocsmith/text'

/** The Markdown of one cell, and where each of its characters is written in the file. */
export class Cell {
  /** Without the first line feed, a rule at the top would pass for front matter. */
  text = '\n'
  readonly #starts = [0]
  readonly #ends = [0]

  /** `strings` are the JSON strings of its `source`, with their quotes. */
  constructor(file: string, strings: readonly Span[]) {
    for (const { start, end } of strings) {
      this.text += JSON.parse(file.slice(start, end))
      for (let at = start + 1; at < end - 1;) {
        this.#starts.push(at)
        at += file[at] !== '\\' ? 1 : file[at + 1] === 'u' ? 6 : 2
        this.#ends.push(at)
      }
    }
  }

  /** The part of the file in which a part of `text`, which is not empty, is written. */
  inFile({ start, end }: Span): Span {
    return { start: this.#starts[start]!, end: this.#ends[end - 1]! }
  }
}

/** The Markdown cells of a notebook. An empty file, as editors make one, has none. */
export function markdownCells(file: string): Cell[] {
  if (!file.trim()) return []
  const cells = parseCells(file)
  const sources = findSources(file)
  return cells
    .filter(isObject)
    .flatMap(({ cell_type: type }, index) =>
      type === 'markdown' ? new Cell(file, sources[index] ?? []) : [],
    )
}

function parseCells(file: string): unknown[] {
  let notebook: { cells?: unknown } | null
  try {
    // Python writes these, and Jupyter reads them. The padding keeps the offset of a fault.
    const json = file.replace(/NaN|Infinity/g, (word) => '0'.padEnd(word.length))
    notebook = JSON.parse(json) as typeof notebook
  } catch (error) {
    const line = lineOfJsonError(file, error)
    throw new TocsmithError('invalid-input', 'this notebook is not valid JSON', { line })
  }
  if (Array.isArray(notebook?.cells)) return notebook.cells
  const reason = 'this notebook has no "cells"; save it in format 4, with Jupyter or nbconvert'
  throw new TocsmithError('invalid-input', reason)
}

/** The strings of each cell's `source`. `JSON.parse` gives no offsets, but has found the file valid. */
function findSources(file: string): Span[][] {
  let sources: Span[][] = []
  // The key of the value that is being read in each open object or array.
  const keys: string[] = []
  for (let at = 0, match; (match = matchAt(/["{}[\]]/g, file, at));) {
    const { 0: sign, index: start } = match
    at = sign === '"' ? stringEnd(file, start) : start + 1
    const inCells = keys[0] === '"cells"'
    if (sign === '}' || sign === ']') keys.pop()
    else if (sign !== '"') {
      if (inCells && keys.length === 1) sources = []
      if (inCells && keys.length === 2 && sign === '{') sources.push([])
      keys.push('')
    } else if (matchAt(/\s*:/y, file, at)) keys[keys.length - 1] = file.slice(start, at)
    else if (inCells && keys[2] === '"source"') sources.at(-1)?.push({ start, end: at })
  }
  return sources
}

/** A picture in an output is a string of megabytes, so this leaps from quote to quote. */
function stringEnd(file: string, start: number): number {
  let at = start
  do at = file.indexOf('"', at + 1)
  while ((at - runStart(file, '\\', at)) % 2 === 1)
  return at + 1
}
