// What tocsmith.config.json may hold.
import { resolve } from 'node:path'
import { invalidOption } from '@tocsmith/core/adapter'
import { isObject, pickValues } from '@tocsmith/core/internal'
import { checkRules } from '@tocsmith/formats/internal'
import { shownPath } from '../paths.js'
import { checkValue } from './check-value.js'
import { didYouMean } from './did-you-mean.js'
import type { Layer } from './layers.js'
import { flagOf, type Option } from './option.js'
import { writeOptions } from './project.js'
import { sectionNames, settingsOf, type SectionName, type SettingValues } from './table.js'

/** One level of the file: its top, or a command's own object. */
type Level = SettingValues & Record<string, unknown>

export type Config = SettingValues & Partial<Record<SectionName, SettingValues>>

/** Whether `name` is a flag of that command, or of any, for an error that says to pass it as one. */
export type IsFlag = (name: string, section?: SectionName) => boolean

/** Check the whole of a parsed configuration. */
export async function checkConfig(config: unknown, isFlag?: IsFlag): Promise<Config> {
  if (!isObject(config)) throw invalidOption('the configuration must be a JSON object')
  await checkLevel(config, undefined, isFlag)
  for (const name of sectionNames) {
    const level = config[name]
    if (level === undefined) continue
    if (!isObject(level)) throw invalidOption(`"${name}" must be an object`)
    await checkLevel(level, name, isFlag)
  }
  return config
}

/** What `config` says to one command, weakest first: its top level, then that command's object. */
export function layersOf(config: Config, section: SectionName, folder: string): Layer[] {
  const options = settingsOf(section)
  const own = (level: SettingValues = {}): SettingValues =>
    withPathsFrom(folder, pickValues(level, options), options)
  const write = { ...config, ...config.write }
  // An edit keeps the table of contents as `write` would, and `check` takes what `audit` is told.
  const borrowed = {
    edit: writeOptions(write) as SettingValues,
    check: own(config.audit),
  }
  const levels = [own(config), borrowed[section as keyof typeof borrowed], own(config[section])]
  return levels.filter(Boolean).map((values) => ({ values, folder }))
}

function withPathsFrom(
  folder: string,
  values: SettingValues,
  options: Record<string, Option>,
): SettingValues {
  const located = Object.entries(values).map(([name, value]) => [
    name,
    options[name]!.type === 'path' ? shownPath(resolve(folder, value as string)) : value,
  ])
  return Object.fromEntries(located)
}

async function checkLevel(level: Level, section?: SectionName, isFlag?: IsFlag): Promise<void> {
  const options = settingsOf(section)
  const others: string[] = section ? [] : ['$schema', ...sectionNames]
  for (const [name, value] of Object.entries(level)) {
    const label = JSON.stringify(section ? `${section}.${name}` : name)
    if (Object.hasOwn(options, name)) checkValue(label, options[name]!, value)
    else if (others.includes(name)) continue
    else if (isFlag?.(name, section)) {
      throw invalidOption(`${label} is not a setting; pass --${flagOf(name)} to the command`)
    } else {
      const known = [...Object.keys(options), ...others]
      const hint = didYouMean(name, known) || `; allowed: ${known.join(', ')}`
      throw invalidOption(`unknown setting ${label}${hint}`)
    }
  }
  // Files of rules are read only by a command that uses them.
  await checkRules({ rules: level.rules?.filter((item) => typeof item !== 'string') })
}
