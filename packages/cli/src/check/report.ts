import { byCause, isError, toRow, type Outcome, type PageFinding } from '@tocsmith/site/internal'
import type { Invocation } from '../invocation/invocation.js'
import type { Values } from '../invocation/options.js'
import type { Sink } from '../output/sink.js'
import { count, grouped, printable } from '../output/text.js'
import { findingPrinter } from '../print/findings.js'

/** Without `--verbose`, so that a report fits on a screen. */
const MAX_OTHER_PLACES = 2
const MAX_WARNINGS = 5

export function printReport(report: Outcome, values: Values, out: Sink): void {
  if (values.format && values.format !== 'text') {
    const printer = findingPrinter(values.format, out)
    for (const finding of report.findings) printer.add(toRow(finding))
    return printer.end?.()
  }
  for (const link of report.uncheckedLinks) {
    const about = printable(`${JSON.stringify(link.url)}: ${link.cause}`)
    out.write(`${placeOf(link)} ${out.paint('dim', 'not checked')} ${about}\n`)
  }
  const groups = byCause(report.findings)
  const errors = groups.filter(([first]) => isError(first!)).length
  const shown = values.verbose || values.strict ? groups.length : errors + MAX_WARNINGS
  for (const group of groups.slice(0, shown)) out.write(entryOf(group, values, out))
  const hidden = groups.slice(shown).flat().length
  if (hidden > 0)
    out.write(out.paint('dim', `and ${count(hidden, 'more warning')}; --verbose lists them`) + '\n')
}

/** One cause: its first place in full, and then the others. */
function entryOf(group: PageFinding[], { verbose }: Values, out: Sink): string {
  const [first, ...others] = group as [PageFinding, ...PageFinding[]]
  const severity = isError(first) ? out.paint('red', 'error') : out.paint('yellow', 'warning')
  const head = `${out.paint('bold', placeOf(first))} ${severity} ${printable(first.message)} ${out.paint('dim', first.rule)}\n`
  if (others.length === 0) return head
  if (verbose) return head + others.map((each) => `  also ${placeOf(each)}\n`).join('')

  const places = others.slice(0, MAX_OTHER_PLACES).map(placeOf).join(', ')
  const files = count(new Set(group.map(({ path }) => path)).size, 'file')
  const rest =
    others.length > MAX_OTHER_PLACES ? `, …: ${count(group.length, 'place')} in ${files}` : ''
  return `${head}  ${out.paint('dim', `also ${places}${rest}`)}\n`
}

function placeOf({ path, line, column }: Pick<PageFinding, 'path' | 'line' | 'column'>): string {
  return `${printable(path)}:${line}:${column}`
}

/** What was read as what, how many links were checked, and how it came out. */
export function summarize(report: Outcome, { values, reporter }: Invocation): void {
  const { findings, checked, unchecked, profiles, notes } = report
  if (profiles.size === 0) return
  for (const note of notes) reporter.note(`note: ${note}`)
  const pages = [...profiles.values()].reduce((sum, each) => sum + each)
  const kinds = profiles.size > 1 ? listed(profiles) : [...profiles.keys()][0]
  reporter.note(`${count(pages, 'page')} (${kinds}), ${count(checked, 'link')} checked`)
  if (unchecked.size > 0) {
    const total = [...unchecked.values()].reduce((sum, each) => sum + each)
    reporter.note(`${grouped(total)} not checked: ${listed(unchecked)}`)
  }

  if (report.detours.length > 0 && !values.fix)
    reporter.note(
      `--fix points ${count(report.detours.length, 'redirected link')} at the new place`,
    )

  const errors = findings.filter(isError).length
  const repairs = values.fix ? 0 : findings.filter(({ repair }) => repair).length
  const parts = [
    errors > 0 ? count(errors, 'error') : 'no errors',
    findings.length > errors && count(findings.length - errors, 'warning'),
    reporter.errors > 0 && `${count(reporter.errors, 'file')} not read`,
  ]
  reporter.note(
    parts.filter(Boolean).join(', ') + (repairs > 0 ? `; --fix mends ${grouped(repairs)}` : ''),
  )
}

function listed(counts: ReadonlyMap<string, number>): string {
  const sorted = [...counts].sort((a, b) => b[1] - a[1])
  return sorted.map(([name, number]) => `${name} ${grouped(number)}`).join(', ')
}
