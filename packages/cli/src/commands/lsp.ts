import { invalidOption } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { findLanguage } from '@tocsmith/formats/internal'
import type { Project } from '@tocsmith/language-server/internal'
import { excludedBy } from '../files/ignore.js'
import { readBytes } from '../files/read.js'
import { decodeAs } from '../files/source.js'
import { walk } from '../files/walk.js'
import type { Invocation } from '../invocation.js'
import { readConfig } from '../settings/config.js'
import { findConfig } from '../settings/find-config.js'
import { mergeLayers, type Layer } from '../settings/layers.js'
import { optionsOf, pick, type Values } from '../settings/options.js'
import { loadRules } from '../settings/rules.js'
import { switchesOf } from '../settings/switches.js'
import { commands } from './commands.js'
import { refuseOperands } from './operands.js'

export async function run(invocation: Invocation): Promise<void> {
  refuseOperands('lsp', invocation.operands, 'the editor tells it of the files')
  if (!invocation.values.stdio) {
    throw invalidOption('an editor starts this command; set it to run "tocsmith lsp --stdio"')
  }
  const { serve } = await import('@tocsmith/language-server/internal')
  serve((folder) => projectAt(folder, invocation))
}

/**
 * The server does the work of three commands, and takes from each what the configuration tells it.
 * It has a copy of the library of its own, so the options are plain data.
 */
async function projectAt(folder: string, { values, reporter }: Invocation): Promise<Project> {
  const config = findConfig(values, folder)
  const outline = await settingsFor('outline', config)
  const audit = await settingsFor('audit', config)
  const write = await settingsFor('write', config)

  const { all, title, bullet } = write.values
  const list = { ...pick(write.values, ['listing']), all, title, bullet }
  const rules = outline.values.rules && (await loadRules(outline.layers))
  const { encoding, gitignore = true } = audit.values
  const isExcluded = excludedBy(audit.layers)
  return {
    options: { ...list, ...pick(audit.values, ['reading']), rules } as UpdateOptions,
    write: { ...list, ...pick(write.values, ['reading']) } as UpdateOptions,
    switches: switchesOf(audit.layers),
    excludes: (path) => isExcluded(path, false),
    readFile: async (path) =>
      (await decodeAs(findLanguage({ path }), readBytes(path).bytes, path, encoding)).text,
    listFiles: (top) => walk(top, { gitignore, isExcluded, reporter }),
  }
}

async function settingsFor(
  name: string,
  config: string | undefined,
): Promise<{ layers: Layer[]; values: Values }> {
  const command = commands.find((each) => each.name === name)!
  const layers = config === undefined ? [] : await readConfig(config, command)
  return { layers, values: mergeLayers(layers, optionsOf(command.groups)) }
}
