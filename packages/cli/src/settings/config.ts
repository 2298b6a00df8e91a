import { dirname, resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { inFile, invalidOption } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { Lines } from '@tocsmith/text'
import { commands, type Command } from '../commands/commands.js'
import { readText } from '../files/read.js'
import { checkValue } from './check-value.js'
import { didYouMean } from './did-you-mean.js'
import type { Layer } from './layers.js'
import { flagOf, optionsOf, pick, type Option } from './options.js'

/** The keys that configure `users`. At the top of the file, a key serves every command that has it. */
export function settingsOf(users: readonly Command[]): Record<string, Option> {
  const options = Object.entries(optionsOf(users.flatMap(({ groups }) => groups)))
  return Object.fromEntries(options.filter(([, { flagOnly }]) => !flagOnly))
}

/** The commands that may have an object of their own in the file. */
export function configurableCommands(): Command[] {
  return commands.filter((command) => Object.keys(settingsOf([command])).length > 0)
}

/** Check the whole file, and return what it says to `command`: the top level, then its own object. */
export async function readConfig(path: string, command: Command): Promise<Layer[]> {
  try {
    const config = parseJson(await readText(path))
    if (!isObject(config)) throw invalidOption('the configuration must be a JSON object')
    const sections = configurableCommands()
    checkLevel(config, commands, '', ['$schema', ...sections.map(({ name }) => name)])
    for (const section of sections) {
      const { name } = section
      if (config[name] === undefined) continue
      if (!isObject(config[name])) throw invalidOption(`"${name}" must be an object`)
      checkLevel(config[name], [section], `${name}.`)
    }
    for (const level of [config, ...sections.map(({ name }) => config[name])]) {
      const { rules } = (level ?? {}) as { rules?: unknown[] }
      if (rules) (await import('./rules.js')).checkInlineRules(rules)
    }
    const folder = dirname(resolve(path))
    const levels = [config, config[command.name] ?? {}]
    return levels.map((level) => ({ values: pick(level, command.groups), folder }))
  } catch (error) {
    throw inFile(path, error)
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    const offset = /at position (\d+)/.exec(message)?.[1]
    const line = offset === undefined ? undefined : new Lines(text).locate(Number(offset)).line
    const reason = `not valid JSON: ${message.replace(/( in JSON)? at position \d+.*/, '')}`
    throw new TocsmithError('invalid-input', reason, { line })
  }
}

function checkLevel(
  level: Record<string, unknown>,
  users: readonly Command[],
  path: string,
  others: string[] = [],
): void {
  const settings = settingsOf(users)
  for (const [name, value] of Object.entries(level)) {
    const label = JSON.stringify(path + name)
    if (Object.hasOwn(settings, name)) checkValue(label, settings[name]!, value)
    else if (others.includes(name)) continue
    else if (Object.hasOwn(optionsOf(users.flatMap(({ groups }) => groups)), name)) {
      throw invalidOption(`${label} is not a setting; pass --${flagOf(name)} to the command`)
    } else {
      const known = [...Object.keys(settings), ...others]
      const hint = didYouMean(name, known) || `; allowed: ${known.join(', ')}`
      throw invalidOption(`unknown setting ${label}${hint}`)
    }
  }
}
