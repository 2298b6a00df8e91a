import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import type { Edit } from '@tocsmith/formats'
import {
  checkEdit,
  isOperation,
  planEdit,
  readDocument,
  toSettings,
} from '@tocsmith/formats/internal'
import { flagOf, listOptions } from '@tocsmith/site/internal'
import { decode, readBytes, readStandardInput } from '@tocsmith/site/internal/node'
import { applySplices } from '@tocsmith/text'
import { findInputs, type Input } from '../files/find.js'
import { Journal } from '../files/journal.js'
import { linkingFiles, warnOfBrokenLinks } from '../files/linking-files.js'
import { encodeChange, saveAll, type Change } from '../files/save-all.js'
import { readSource } from '../files/source.js'
import { libraryOptions, resolverOf, type Invocation } from '../invocation/invocation.js'
import { pick } from '../invocation/options.js'
import { count, printable, printableText, toJson } from '../output/text.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, reporter } = invocation
  const operands = fileFirst([...(values.input ?? []), ...invocation.operands])
  const edit = await toEdit(operands, invocation)
  // A file that is named here is meant, whatever the configuration excludes.
  const only = {
    operands: operands.slice(0, 1),
    values: { ...values, input: [] },
    isExcluded: () => false,
  }
  const [input, ...others] = await findInputs({ ...invocation, ...only })
  if (!input) return
  if (others.length > 0 || input.origin === 'folder') throw invalidOption('edit takes one file')

  const command = JSON.stringify([edit, values.links])
  if (values.write && (await resume(input, command, invocation))) return

  const source = await readSource(input, invocation)
  const { path, text, language } = source
  const options = toSettings({ ...libraryOptions(invocation), ...listOptions(values) })
  const settings = await invocation.sites.settingsOf(path, { ...options, lang: language.name })
  const isEdited = resolverOf(invocation).leadsTo(path)
  const plan = await planEdit(await readDocument(text, settings), edit, isEdited)
  const own: Change = { source, splices: plan.splices }
  const linking = values.links ? await linkingFiles(invocation, path, plan) : []
  if (reporter.errors > 0) return reporter.note('nothing was changed')
  // Editors read the warnings in the JSON.
  for (const { line, message } of values.json ? [] : plan.warnings) {
    reporter.warn(line ? `${path}:${line}` : path, message)
  }

  if (values.write && !values.links && !values.keepAnchor)
    await warnOfBrokenLinks(invocation, path, plan)

  const changes = [own, ...linking].filter(({ splices }) => splices.length > 0)
  if (values.write) {
    await saveAll(changes, path, command)
    for (const { source } of changes) announce(source.path, invocation)
  }
  const { out } = reporter
  if (values.json) {
    const { line, warnings, splices } = plan
    out.write(`${toJson({ text: applySplices(text, splices), line, warnings })}\n`)
  } else if (values.diff) {
    const { printDiff } = await import('../output/diff.js')
    for (const { source, splices } of changes) {
      printDiff(source.path, source.text, applySplices(source.text, splices), out)
    }
  } else if (!values.write) print(own, invocation)

  if (changes.length === 0) reporter.note(`${path}: nothing to change`)
  if (linking.length > 0 && !values.write && !values.diff) {
    reporter.note(`--write would update links in ${count(linking.length, 'other file')}`)
  }
}

/** The operation may also come first, as in `git mv`. */
function fileFirst(operands: string[]): string[] {
  const [first = '', second, ...rest] = operands
  const isSwapped = second !== undefined && isOperation(first) && !isOperation(second)
  return isSwapped ? [second, first, ...rest] : operands
}

/** Finish an edit of the file that was killed. True if it was this one, so that nothing is left to do. */
async function resume(input: Input, command: string, invocation: Invocation): Promise<boolean> {
  const { path } = input
  const { reporter, values } = invocation
  const resumed = new Journal(path).resume()
  if (!resumed) return false
  for (const each of resumed.replaced) announce(each, invocation)
  for (const each of resumed.skipped) {
    const reason = 'changed since an edit was interrupted, so it lacks that edit; check its links'
    reporter.error(new TocsmithError('failed', reason, { file: each }))
  }
  reporter.note(`${path}: finished an edit that was interrupted`)
  if (resumed.command !== command) return false
  if (values.json) {
    const { text } = await readSource(input, invocation)
    reporter.out.write(`${toJson({ text, line: 1, warnings: [] })}\n`)
  }
  return true
}

async function toEdit(operands: string[], { values }: Invocation): Promise<Edit> {
  const [file, operation, node, extra] = operands
  if (operation === undefined) {
    throw invalidOption('name a file and an operation, as in "tocsmith edit guide.md up Usage"')
  }
  if (extra !== undefined) {
    const flag = /^(move|copy)$/.test(operation) ? '--before, --after or --under' : '--to'
    const advice = /^(move|copy|rename|insert)$/.test(operation) ? `use ${flag}, and ` : ''
    const reason = `"${extra}" is one word too many; ${advice}put a title with spaces in quotes`
    throw invalidOption(reason)
  }
  if (values.json && values.diff)
    throw invalidOption('--json and --diff exclude each other; set one')
  if (file === '-' && values.write) throw invalidOption('--write needs a file, not standard input')
  if (file === '-' && values.from === '-')
    throw invalidOption('FILE and --from cannot both be standard input')
  if (file === '-' && values.links && !values.stdinPath) {
    throw invalidOption('--links needs the name of the file; give it with --stdin-path')
  }

  const { from, seed, ...flags } = pick(values, ['edit'])
  if (seed !== undefined && !/^\d{1,15}$/.test(seed))
    throw invalidOption(`--seed must be a whole number, not "${seed}"`)
  const names: Record<string, string> = { operation: 'OPERATION', node: 'NODE', text: '--from' }
  const edit = checkEdit(
    { ...flags, operation, node, text: from, seed: seed && Number(seed) } as Edit,
    (field) => names[field] ?? `--${flagOf(field)}`,
  )
  if (from === undefined) return edit
  const { bytes } = from === '-' ? await readStandardInput(from) : readBytes(from)
  return { ...edit, text: (await decode(bytes, from, { encoding: values.encoding })).text } as Edit
}

function announce(path: string, { values, reporter: { out } }: Invocation): void {
  if (!values.quiet && !values.json)
    out.write(`${out.paint('green', 'updated')} ${printable(path)}\n`)
}

function print(change: Change, { reporter: { out } }: Invocation): void {
  if (!out.terminal) return out.write(encodeChange(change))
  // A terminal would misread another encoding.
  out.write(printableText(applySplices(change.source.text, change.splices)))
}
