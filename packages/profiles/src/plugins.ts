// Whether a site's plugins may make pages that no file accounts for.
import type { SiteFiles } from './config/files.js'
import { findModule } from './config/script.js'

export interface PluginRules {
  /** The names of the plugins that make no pages, or whose pages the profile knows. */
  known: RegExp
  /** What the code of a plugin has to call in order to make one. */
  makesPages: RegExp
}

/** A plugin of the site's own is judged by its code. Any other that is not known may make pages. */
export async function mayMakePages(
  files: SiteFiles,
  folder: string,
  names: string[],
  { known, makesPages }: PluginRules,
): Promise<boolean> {
  for (const name of names) {
    const path = findModule(files, folder, name)
    if (path ? makesPages.test((await files.read(path)) ?? '') : !known.test(name)) return true
  }
  return false
}
