import type { Entry } from '@tocsmith/core'
import { jsonArray } from '../output/json-array.js'
import type { Sink } from '../output/sink.js'
import { printable, toJson } from '../output/text.js'
import type { FileOutline, PrintContext, Printer } from './printers.js'

/** An entry on its own. `depth` is 1 at the top of the outline, whatever the level. */
type Row = Partial<Omit<Entry, 'children'>> & { path: string; lang: string; depth: number }

/** New columns go at the end. */
const columns = [
  'path',
  'lang',
  'depth',
  'level',
  'text',
  'id',
  'line',
  'column',
  'endLine',
  'number',
  'kind',
  'detail',
] satisfies (keyof Row)[]

export function jsonPrinter({ out }: PrintContext): Printer {
  return jsonArray(out)
}

export function ndjsonPrinter({ out }: PrintContext): Printer {
  return rowPrinter('ndjson', out)
}

export function csvPrinter({ out }: PrintContext): Printer {
  return rowPrinter('csv', out)
}

function rowPrinter(format: 'ndjson' | 'csv', out: Sink): Printer {
  const toLine = startRows(format, out)
  return { add: (file) => out.write(lines(file, toLine)) }
}

/** Print the header, if the format has one, and return what turns a row into a line. */
export function startRows(format: 'ndjson' | 'csv', out: Sink): (row: Row) => string {
  if (format === 'ndjson') return toJson
  out.write(`${columns.join(',')}\n`)
  return (row) => columns.map((column) => csvCell(row[column])).join(',')
}

/** A spreadsheet would run a cell that starts like a formula, quoted or not; an apostrophe stops it. */
export function csvCell(value: string | number | undefined): string {
  if (typeof value !== 'string') return String(value ?? '')
  const text = printable(value).replace(/^(?=\s*[-=+@－＝＋＠])/, "'")
  // In many locales a semicolon starts a cell too.
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

function lines({ path, lang, outline }: FileOutline, toLine: (row: Row) => string): string {
  let text = ''
  function add(entries: readonly Entry[], depth: number): void {
    for (const { children, ...entry } of entries) {
      text += `${toLine({ path, lang, depth, ...entry })}\n`
      add(children, depth + 1)
    }
  }
  add(outline, 1)
  return text
}
