import { pickValues } from '@tocsmith/core/internal'
import type { UpdateOptions } from '@tocsmith/formats'
import type { OutlineOptions } from '@tocsmith/formats/internal'
import type { RuleSwitches } from '../audit/rules.js'
import type { SiteOptions } from '../sites/sites.js'
import type { Workspace } from '../workspace.js'
import type { Layer } from './layers.js'
import { settings, type SettingValues } from './table.js'

/** Whether the settings leave a file or a folder out. `path` is absolute. */
export type IsExcluded = (path: string, isFolder: boolean) => boolean

/** What holds for the files of one folder, for a tool that does the work of several commands. */
export interface Project {
  /**
   * How documents are read, and how an edit keeps their table of contents.
   * @default {}
   */
  options?: UpdateOptions
  /**
   * How a table of contents is written.
   * @default options
   */
  write?: UpdateOptions
  /**
   * Audit rules to turn on or off.
   * @default {}
   */
  switches?: RuleSwitches
  /**
   * Which site the files make.
   * @default {}
   */
  site?: SiteOptions
  /**
   * Destinations that are not to be checked.
   * @default []
   */
  ignoreLinks?: string[]
  /**
   * The path of a file of known faults, which are not shown.
   * @default none
   */
  baseline?: string
  /**
   * The absolute paths of the files that these settings come from.
   * @default []
   */
  sources?: string[]
  /**
   * Whether a file is to get no findings, and no edits but those asked for in it.
   * @default none is
   */
  isExcluded?: IsExcluded
  /**
   * The files as they are saved.
   * @default the disk, with no folder searched
   */
  workspace?: Workspace
}

/** The settings that say how to read a document, as the library takes them. */
export function readingOptions(values: SettingValues): OutlineOptions {
  return pickValues(values, settings.reading) as OutlineOptions
}

/** The settings that say which headings a list has, and how it is written. */
export function listOptions(values: SettingValues): UpdateOptions {
  const { all, title, bullet } = settings.write
  return pickValues(values, { ...settings.listing, all, title, bullet }) as UpdateOptions
}

/** All that `tocsmith write` gives to the library. */
export function writeOptions(values: SettingValues): UpdateOptions {
  return { ...readingOptions(values), ...listOptions(values) }
}

/** The destinations that are not to be checked. Those of all layers add up. */
export function ignoredLinks(layers: readonly Layer[]): string[] {
  return layers.flatMap(({ values }) => values.ignoreLinks ?? [])
}

export function siteOptions(values: SettingValues): SiteOptions {
  return pickValues(values, settings.site) as SiteOptions
}
