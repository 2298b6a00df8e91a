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
import { leadsTo, shownPath } from '@tocsmith/site/internal'
import { decode, identityOf, readBytes, readStandardInput } from '@tocsmith/site/internal/node'
import type { Document, Section } from '@tocsmith/text'
import { encodeChange, textAfter, type Change } from '../files/change.js'
import { findInputs, type Input } from '../files/find.js'
import { linkingFiles, warnOfBrokenLinks } from '../files/linking-files.js'
import { resume } from '../files/resume.js'
import { saveAll } from '../files/save-all.js'
import { readSource } from '../files/source.js'
import { announce } from '../invocation/announce.js'
import { libraryOptions, resolverOf, type Invocation } from '../invocation/invocation.js'
import { pick } from '../invocation/options.js'
import type { OpenFile } from '../move/move-section.js'
import { filePlaceOf, sectionAt, type FilePlace } from '../move/other-file.js'
import { count, printableText, toJson } from '../output/text.js'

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
  if (values.write && resume(input.path, command, invocation)) {
    if (!values.json) return
    const { text } = await readSource(input, invocation)
    return reporter.out.write(`${toJson({ text, line: 1, warnings: [] })}\n`)
  }

  const from = await open(input, invocation)
  const { source, document } = from
  const { path } = source
  const place = filePlaceOf(edit, document, invocation)
  if (place && identityOf(place.path) !== identityOf(path)) {
    const spelled = shownPath(invocation.sites.files.spelled(place.path))
    const to = await open({ path: spelled, origin: 'named' }, invocation)
    const { moveSection } = await import('../move/move-section.js')
    return moveSection({ from, node: operands[2]!, to, place, command }, invocation)
  }
  if (values.redirect) {
    throw invalidOption('--redirect goes with a move to another file, as in --under b.md#usage')
  }
  const isEdited = leadsTo(path, resolverOf(invocation))
  const plan = await planEdit(document, place ? withinFile(edit, place, document) : edit, isEdited)
  const own: Change = { source, splices: plan.splices }
  const linking = values.links ? await linkingFiles(invocation, path, plan) : []
  if (reporter.errors > 0) return reporter.note('nothing was changed')
  // Editors read the warnings in the JSON.
  if (!values.json) reporter.warnAll(path, plan.warnings)

  if (values.write && !values.links && !values.keepAnchor)
    await warnOfBrokenLinks(invocation, path, plan)

  const changes = [own, ...linking].filter(({ splices }) => splices.length > 0)
  if (values.write) {
    await saveAll(changes, path, command)
    for (const { source } of changes) announce(source.path, invocation)
  }
  const { out } = reporter
  if (values.json) {
    const { line, warnings } = plan
    out.write(`${toJson({ text: textAfter(own), line, warnings })}\n`)
  } else if (values.diff) {
    const { printDiff } = await import('../output/diff.js')
    for (const each of changes) printDiff(each.source.path, each.source.text, textAfter(each), out)
  } else if (!values.write) {
    // A terminal would misread another encoding.
    out.write(out.terminal ? printableText(textAfter(own)) : encodeChange(own))
  }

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

async function open(input: Input, invocation: Invocation): Promise<OpenFile> {
  const source = await readSource(input, invocation)
  const { path, text, language } = source
  const options = toSettings({ ...libraryOptions(invocation), ...listOptions(invocation.values) })
  const settings = await invocation.sites.settingsOf(path, { ...options, lang: language.name })
  return { source, document: await readDocument(text, settings) }
}

/** A move whose place is written with a file's name, which may be that of the file itself. */
function withinFile(
  edit: Edit,
  { side, node }: FilePlace,
  document: Document,
): Edit<string | Section> {
  if (!node) throw invalidOption(`--${side} names the file itself; name one of its sections`)
  return { ...edit, [side]: sectionAt(document, node) }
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
