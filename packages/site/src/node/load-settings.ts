// The one way from the configuration file and the flags to the settings of a run.
import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { RuleSet } from '@tocsmith/markups'
import type { IsFlag } from '../settings/config.js'
import { mergeLayers, type Layer } from '../settings/layers.js'
import type { Option } from '../settings/option.js'
import type { IsExcluded } from '../settings/project.js'
import { settingsOf, type SectionName, type SettingValues } from '../settings/table.js'

export const CONFIG_FILE = 'tocsmith.config.json'

/** Which configuration file to use, if not the nearest. */
export interface ConfigChoice {
  config?: string
  noConfig?: boolean
}

export interface SettingsRequest<Values> extends ConfigChoice {
  /** Where the search for the configuration starts. */
  folder: string
  /** What outranks the configuration, with its table of options. */
  flags?: { values: Values; options: Record<string, Option>; isFlag: IsFlag }
}

export interface LoadedSettings<Values = SettingValues> {
  /** The flags over the configuration. */
  values: Values
  /** Where the values came from, weakest first: for lists, which add up. */
  layers: Layer<Values>[]
  /** What `--rules` and the configuration's `rules` hold, for a command that takes them. */
  rules?: RuleSet[]
  isExcluded: IsExcluded
}

/** The settings of one command. What only some projects need is loaded only for those. */
export async function loadSettings<Values extends SettingValues = SettingValues>(
  section: SectionName,
  { folder, flags, ...choice }: SettingsRequest<Values>,
): Promise<LoadedSettings<Values>> {
  const path = findConfig(choice, folder)
  const layers: Layer<Values>[] = []
  if (path !== undefined) {
    const { readConfig } = await import('./read-config.js')
    layers.push(...((await readConfig(path, section, flags?.isFlag)) as Layer<Values>[]))
  }
  if (flags) layers.push({ values: flags.values, folder })
  const values = mergeLayers(layers, flags?.options ?? settingsOf(section))
  return {
    values,
    layers,
    rules: values.rules && (await (await import('./rule-files.js')).loadRules(layers)),
    isExcluded: values.exclude ? (await import('./ignore.js')).excludedBy(layers) : () => false,
  }
}

export function findConfig({ config, noConfig }: ConfigChoice, start: string): string | undefined {
  if (noConfig) return undefined
  if (config !== undefined) return config
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, CONFIG_FILE)
    if (existsSync(path)) return relative('', path)
    if (folder === dirname(folder)) return undefined
  }
}
