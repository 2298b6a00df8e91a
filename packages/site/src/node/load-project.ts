import { listOptions, readingOptions, siteOptions, type Project } from '../settings/project.js'
import { switchesOf } from '../settings/switches.js'
import { diskWorkspace, type DiskOptions } from './disk.js'
import { loadSettings, type ConfigChoice } from './load-settings.js'

/** What the configuration tells `outline`, `audit` and `write` about the files of `folder`. */
export async function loadProject(
  folder: string,
  { onError, ...choice }: ConfigChoice & Pick<DiskOptions, 'onError'> = {},
): Promise<Project> {
  const { rules } = await loadSettings('outline', { folder, ...choice })
  const audit = await loadSettings('audit', { folder, ...choice })
  const write = await loadSettings('write', { folder, ...choice })
  const list = listOptions(write.values)
  const { isExcluded, values } = audit
  const { encoding, gitignore } = values
  return {
    options: { ...list, ...readingOptions(values), rules },
    write: { ...list, ...readingOptions(write.values) },
    switches: switchesOf(audit.layers),
    site: siteOptions(values),
    ignoreLinks: values.ignoreLinks ?? [],
    isExcluded,
    workspace: diskWorkspace({ encoding, gitignore, isExcluded, onError }),
  }
}
