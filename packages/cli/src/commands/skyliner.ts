import { invalidOption } from '@tocsmith/core/adapter'
import type { SkylinerTreeItem } from '@tocsmith/formats'
import { nestItems, readItems, type Doubt } from '@tocsmith/formats/internal/stream'
import type { Input } from '../files/find.js'
import { languageCalled, warnOfEncoding } from '../files/source.js'
import { withOpened } from '../files/stream-input.js'
import type { Invocation } from '../invocation/invocation.js'
import { printable, toJson } from '../output/text.js'
import { withOutput } from '../files/with-output.js'
import { csvCell } from '../print/data.js'
import { refuseOperands } from './operands.js'

export async function run(invocation: Invocation): Promise<void> {
  const { operands, values, rules, reporter } = invocation
  const { lang, encoding } = values
  refuseOperands('skyliner', operands, 'name the file with --input')
  if (lang === undefined) throw invalidOption('name the language with --lang')
  const path = values.input?.at(-1) ?? '-'
  const input: Input = { path, origin: path === '-' ? 'stdin' : 'named' }
  const doubt = (facts: Doubt): void => warnOfEncoding(facts, path, reporter)

  // The file is opened first: when it and the language are both missing, Skyliner exits with 1.
  const outline = await withOpened(input, (parts) => {
    languageCalled(lang, rules)
    return nestItems(readItems(parts, { lang, path, rules, encoding, doubt }))
  })
  const text = values.csv ? toCsv(outline) : values.json ? toJson(outline, '\t') : undefined
  await withOutput(invocation, [input], async (out) => {
    out.write(text === undefined ? toText(outline) : `${text}\n`)
  })
}

function toText(outline: SkylinerTreeItem[]): string {
  const toLine = ({ depth_tree, line, index, type, text }: SkylinerTreeItem): string =>
    `${'\t'.repeat(depth_tree)}${line}:${index} ${printable(type)}\t‖ ${printable(text)}\n`
  return flatten(outline).map(toLine).join('')
}

function toCsv(outline: SkylinerTreeItem[]): string {
  const quoted = (cell: string): string => (cell.startsWith('"') ? cell : `"${cell}"`)
  const toRow = ({ line, index, type, text }: SkylinerTreeItem): string =>
    [line, index, csvCell(type), quoted(csvCell(text))].join(',')
  return flatten(outline).map(toRow).join('\n')
}

function flatten(items: SkylinerTreeItem[]): SkylinerTreeItem[] {
  return items.flatMap((item) => [item, ...flatten(item.children ?? [])])
}
