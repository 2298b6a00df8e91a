import { sourceRules } from '@tocsmith/site/internal'
import { defaultCommand, type Command } from './commands/commands.js'
import { optionRow } from './invocation/option-row.js'
import { groups, type Group } from './invocation/options.js'
import type { Sink } from './output/sink.js'

/** build.js fills it in from package.json. */
declare const TOCSMITH_VERSION: string
export const version = TOCSMITH_VERSION

type Row = [term: string, meaning: string]

const exitCodes =
  'Exit codes: 0; 1 for an error, a finding or a stale file; 2 for an unknown language.'

/** What `tocsmith --help` shows: every command, and the flags of the default one. */
export function overview(commands: readonly Command[], out: Sink): string {
  const examples = commands.flatMap((each) =>
    each.examples.slice(0, each === defaultCommand ? 3 : 1),
  )
  const summaries = commands.map(({ name, summary }): Row => [name, summary])
  return page(out, [
    'Outline documents, and keep tables of contents whose every link works.',
    `${out.paint('bold', 'Usage:')} tocsmith [command] [options] [paths…]`,
    table('Commands', summaries, out),
    table('Examples', examples, out),
    `With no command, it runs ${defaultCommand.name}, whose options follow. For those of another, run "tocsmith <command> --help".`,
    ...optionTables(defaultCommand, out),
    exitCodes,
  ])
}

export function commandHelp(command: Command, out: Sink): string {
  const { name, operands, summary, examples } = command
  const rules = Object.entries(sourceRules).map(([rule, { on, severity, finds }]): Row => [
    rule,
    on !== 'both' && on !== name
      ? `(off) ${finds}`
      : name === 'check'
        ? `${severity}: ${finds}`
        : finds,
  ])
  return page(out, [
    `${summary[0]!.toUpperCase()}${summary.slice(1)}.`,
    `${out.paint('bold', 'Usage:')} tocsmith ${name} [options] ${operands}`.trimEnd(),
    table('Examples', examples, out),
    ...(command.groups.includes('audit') ? [table('Rules', rules, out)] : []),
    ...optionTables(command, out),
    exitCodes,
  ])
}

/** Groups with one title share a table. */
function optionTables(command: Command, out: Sink): string[] {
  const tables = new Map<string, Row[]>()
  for (const name of command.groups) {
    const { title, options }: Group = groups[name]
    tables.set(title, [...(tables.get(title) ?? []), ...Object.entries(options).map(optionRow)])
  }
  const indent = Math.max(...[...tables.values()].flat().map(([term]) => term.length))
  return [...tables].map(([title, rows]) => table(title, rows, out, indent))
}

function table(
  title: string,
  rows: readonly Row[],
  out: Sink,
  indent = Math.max(...rows.map(([term]) => term.length)),
): string {
  const room = widthOf(out) - indent - 4
  // Where a second column would be too narrow to read, the meaning goes below the term.
  const lines = rows.map(([term, meaning]) => {
    const [lead, width] = room < 24 ? ['\n        ', widthOf(out) - 8] : ['', room]
    const gap = lead || ' '.repeat(indent - term.length + 2)
    const below = lead || `\n${' '.repeat(indent + 4)}`
    return `  ${out.paint('cyan', term)}${gap}${wrap(meaning, width).join(below)}`
  })
  return [out.paint('bold', `${title}:`), ...lines].join('\n')
}

/** Tables come wrapped already. */
function page(out: Sink, blocks: string[]): string {
  const wrapped = blocks.map((text) =>
    text.includes('\n') ? text : wrap(text, widthOf(out)).join('\n'),
  )
  return `${wrapped.join('\n\n')}\n`
}

function widthOf(out: Sink): number {
  return Math.min(out.terminal?.columns || 100, 100)
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ')) {
    const line = lines.at(-1)
    if (line !== undefined && line.length + word.length < width)
      lines[lines.length - 1] += ` ${word}`
    else lines.push(word)
  }
  return lines
}
