#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { invalidOption } from '@tocsmith/core/adapter'
import { commands, defaultCommand } from './commands/commands.js'
import { Reporter } from './output/reporter.js'
import { parseArguments } from './settings/arguments.js'
import { didYouMean } from './settings/did-you-mean.js'
import { findConfig } from './settings/find-config.js'
import { mergeLayers } from './settings/layers.js'
import { optionsOf } from './settings/options.js'

async function main(args: string[], reporter: Reporter): Promise<void> {
  const { command: named, operands, flags } = parseArguments(args)
  reporter.configure(flags)
  if (flags.help || flags.version || (args.length === 0 && process.stdin.isTTY)) {
    const { commandHelp, overview, version } = await import('./help.js')
    const { out } = reporter
    if (flags.version) return out.write(`${version}\n`)
    return out.write(named ? commandHelp(named, out) : overview(commands, out))
  }

  if (!named) refuseMistypedCommand(operands[0])
  const command = named ?? defaultCommand
  const path = command.findsConfig ? undefined : findConfig(flags)
  const configured =
    path === undefined ? [] : await (await import('./settings/config.js')).readConfig(path, command)
  const layers = [...configured, { values: flags, folder: process.cwd() }]
  const values = mergeLayers(layers, optionsOf(command.groups))
  const rules = values.rules && (await (await import('./settings/rules.js')).loadRules(layers))
  await (await command.load()).run({ operands, values, layers, rules, reporter })
}

/** Or `tocsmith wirte .` would bury its error under the outline of the whole folder. */
function refuseMistypedCommand(word = ''): void {
  if (!/^[a-z]+$/.test(word) || existsSync(word)) return
  const hint = didYouMean(
    word,
    commands.map(({ name }) => name),
  )
  if (hint) throw invalidOption(`"${word}" is neither a file nor a command${hint}`)
}

const reporter = new Reporter()
// The bundle is CommonJS, which has no top-level await.
main(process.argv.slice(2), reporter)
  .catch((error) => reporter.error(error))
  .finally(() => (process.exitCode = reporter.exitCode))
