import { parseArgs } from 'node:util'
import type { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { checkValue, didYouMean, flagOf, type Option } from '@tocsmith/site/internal'
import { commands, defaultCommand, type Command } from './commands/commands.js'
import { optionsOf, usualFlag, type Values } from './invocation/options.js'

export interface Arguments {
  /** Absent when none is named. */
  command?: Command
  operands: string[]
  flags: Values
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number]

export function parseArguments(args: string[]): Arguments {
  // Flags may come before the command, and only their types tell a value from the command's name.
  const everything = optionsOf(commands.flatMap(({ groups }) => groups))
  const first = tokenize(args, everything).find(({ kind }) => kind !== 'option')
  const word = first?.kind === 'positional' ? first.value : undefined
  if (word === 'help') return parseArguments(args.with(first!.index, '--help'))
  const command = commands.find(({ name }) => name === word)
  const options = optionsOf((command ?? defaultCommand).groups)
  const rest = command ? args.toSpliced(first!.index, 1) : args

  const operands: string[] = []
  const flags: Record<string, unknown> = {}
  for (const token of tokenize(rest, options)) {
    if (token.kind === 'positional') operands.push(token.value)
    if (token.kind !== 'option') continue
    const { rawName, value, inlineValue } = token
    const found = findOption(token.name, options)
    if (!found) throw unknownFlag(rawName, command ?? defaultCommand)
    const { name, option, negated } = found
    if (option.when && value !== undefined && !negated) {
      checkValue(
        rawName,
        { ...option, type: 'string', choices: ['always', 'never', 'auto'] },
        value,
      )
      flags[name] = value === 'auto' ? undefined : value === 'always'
    } else if (option.type === 'boolean') {
      if (value !== undefined) throw invalidOption(`${rawName} takes no value`)
      if (option.means) flags[option.means[0]] = option.means[1]
      else flags[name] = !negated
    } else if (value === undefined) {
      throw invalidOption(`${rawName} needs a value: ${rawName} <${option.value}>`)
    } else if (!inlineValue && /^--[a-z]/i.test(value)) {
      throw invalidOption(
        `${rawName} needs a value; if "${value}" is it, write ${rawName}=${value}`,
      )
    } else {
      checkValue(rawName, option, (flags[name] = toValue(value, option, flags[name])))
    }
  }
  return { command, operands, flags }
}

function tokenize(args: string[], table: Record<string, Option>): Token[] {
  const options = Object.fromEntries(
    Object.entries(table).map(([name, { type, short }]) => [
      flagOf(name),
      { type: type === 'boolean' ? type : ('string' as const), ...(short && { short }) },
    ]),
  )
  // Not strict, since its own errors neither suggest a flag nor allow `--bullet -`.
  return parseArgs({ args, options, strict: false, tokens: true }).tokens
}

function findOption(
  flag: string,
  options: Record<string, Option>,
): { name: string; option: Option; negated: boolean } | undefined {
  for (const [name, option] of Object.entries(options)) {
    const negated = option.type === 'boolean' && !option.means && flag === `no-${flagOf(name)}`
    if (negated || flag === flagOf(name)) return { name, option, negated }
  }
  return undefined
}

function toValue(text: string, { type, choices }: Option, earlier: unknown): unknown {
  if (type === 'integer') return /^\d+$/.test(text) ? Number(text) : text
  if (type !== 'list' && type !== 'rules') return text
  // A path or a pattern may hold a comma; a name from a fixed set never does.
  const items = choices ? text.split(',').map((item) => item.trim()) : [text]
  return [...((earlier as string[] | undefined) ?? []), ...items]
}

function unknownFlag(flag: string, command: Command): TocsmithError {
  const owners = commands.filter(({ groups }) => findOption(flag.slice(2), optionsOf(groups)))
  if (owners.length > 0) {
    const names = owners.map(({ name }) => `"tocsmith ${name}"`).join(' and ')
    return invalidOption(`${flag} is a flag of ${names}, not of "tocsmith ${command.name}"`)
  }
  const known = Object.entries(optionsOf(command.groups)).map((entry) => usualFlag(...entry))
  const hint = didYouMean(flag, known) || `; see "tocsmith ${command.name} --help"`
  return invalidOption(`unknown flag ${flag}${hint}`)
}
