import { resolve } from 'node:path'
import {
  ignoredLinks,
  listOptions,
  readingOptions,
  siteOptions,
  writeOptions,
  type Project,
} from '../settings/project.js'
import { switchesOf } from '../settings/switches.js'
import { diskWorkspace, type DiskOptions } from './disk.js'
import { findConfig, loadSettings, type ConfigChoice } from './load-settings.js'

/** What the configuration tells `outline`, `check` and `write` about the files of `folder`. */
export async function loadProject(
  folder: string,
  { onError, ...choice }: ConfigChoice & Pick<DiskOptions, 'onError'> = {},
): Promise<Project> {
  const outline = await loadSettings('outline', { folder, ...choice })
  const check = await loadSettings('check', { folder, ...choice })
  const write = await loadSettings('write', { folder, ...choice })
  const list = listOptions(write.values)
  const { isExcluded, values, layers } = check
  const { encoding, gitignore } = values
  const ruleFiles = outline.layers.flatMap(({ values, folder }) =>
    (values.rules ?? []).flatMap((item) => (typeof item === 'string' ? resolve(folder, item) : [])),
  )
  return {
    options: { ...list, ...readingOptions(values), rules: outline.rules },
    write: writeOptions(write.values),
    switches: switchesOf(layers),
    site: siteOptions(values),
    ignoreLinks: ignoredLinks(layers),
    baseline: values.baseline,
    sources: [findConfig(choice, folder) ?? [], ruleFiles].flat().map((path) => resolve(path)),
    isExcluded,
    workspace: diskWorkspace({ encoding, gitignore, isExcluded, onError }),
  }
}
