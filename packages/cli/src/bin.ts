import { existsSync } from 'node:fs'
import { invalidOption } from '@tocsmith/core/adapter'
import { didYouMean, Files, siteOptions, Sites } from '@tocsmith/site/internal'
import { diskWorkspace, loadSettings, type LoadedSettings } from '@tocsmith/site/internal/node'
import { parseArguments } from './arguments.js'
import { commands, defaultCommand, isFlag, type Command } from './commands/commands.js'
import { workspaceOf } from './invocation/invocation.js'
import { optionsOf, type Values } from './invocation/options.js'
import { Reporter } from './output/reporter.js'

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
  const settings = await settingsFor(command, flags)
  const sites = new Sites(workspaceOf({ reporter, ...settings }), siteOptions(settings.values))
  await (await command.load()).run({ operands, reporter, sites, ...settings })
}

async function settingsFor(command: Command, values: Values): Promise<LoadedSettings<Values>> {
  const folder = process.cwd()
  // The language server finds the configuration of each file, and starts even where that is broken.
  if (command.name === 'lsp' || command.name === 'completion')
    return { values, layers: [], isExcluded: () => false }
  const flags = { values, options: optionsOf(command.groups), isFlag }
  const { config, noConfig } = values
  return loadSettings(command.name, { folder, flags, config, noConfig })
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

// Windows keeps the working folder as it was typed, in any letter case.
if (process.platform === 'win32') process.chdir(new Files(diskWorkspace()).spelled(process.cwd()))

const reporter = new Reporter()
// The bundle is CommonJS, which has no top-level await.
main(process.argv.slice(2), reporter)
  .catch((error) => reporter.error(error))
  .finally(() => (process.exitCode = reporter.exitCode))
