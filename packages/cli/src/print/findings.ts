import { dirname, resolve } from 'node:path'
import type { SiteFinding } from '@tocsmith/site'
import { nameIn } from '@tocsmith/site/internal'
import { topOf } from '@tocsmith/site/internal/node'
import { jsonArray } from '../output/json-array.js'
import type { Sink } from '../output/sink.js'
import { printable } from '../output/text.js'

/** It is also an item of the JSON output. The audit's findings have no severity. */
export type FileFinding = Omit<SiteFinding, 'severity'> & Partial<Pick<SiteFinding, 'severity'>>

export interface FindingPrinter {
  add(finding: FileFinding): void
  end?(): void
}

/** For each value of `tocsmith audit --format`. */
export function findingPrinter(format: string | undefined, out: Sink): FindingPrinter {
  if (format === 'json') return jsonArray(out)
  const toLine = format === 'github' ? annotation : textLine
  return { add: (finding) => out.write(`${toLine(finding, out)}\n`) }
}

function textLine({ path, line, column, rule, message }: FileFinding, out: Sink): string {
  const place = `${out.paint('bold', printable(path))}:${line}:${column}`
  return `${place} ${out.paint('yellow', rule)} ${printable(message)}`
}

/** A workflow command of GitHub Actions. The log shows only its message, so that has the place too. */
function annotation(finding: FileFinding): string {
  const { line, column, endLine, endColumn, rule, severity = 'error', message } = finding
  const path = fromRepositoryRoot(finding.path)
  const escape = (text: string, signs: RegExp): string =>
    printable(text).replace(signs, encodeURIComponent)
  const end = endLine === line ? `,endColumn=${endColumn}` : ''
  const properties = `file=${escape(path, /[%:,]/g)},line=${line},col=${column}${end},title=${rule}`
  return `::${severity} ${properties}::${escape(`${path}:${line}:${column} ${message}`, /%/g)}`
}

/** GitHub finds a file only by that path, whatever the working folder of the step. */
function fromRepositoryRoot(path: string): string {
  const file = resolve(path)
  return nameIn(topOf(dirname(file)) ?? process.cwd(), file) ?? path
}
