import { checkOptions } from '@tocsmith/core/adapter'
import type { Options as TreeOptions } from '@tocsmith/rehype-toc'
import { checks as treeChecks, normalize } from '@tocsmith/rehype-toc/internal'
import { folderChecks, type FolderOptions } from '@tocsmith/site/internal/build'

/** A `scope` would count on from page to page; `reserved` is for the layout's IDs. */
export type PageOptions = Omit<TreeOptions, 'scope'>

export interface Options extends PageOptions, FolderOptions {}

/** Check the options, and part those for each page from those for the end of the build. */
export function splitOptions(given?: Options | null): { page: PageOptions; build: FolderOptions } {
  const { scope, ...pageChecks } = treeChecks
  const options = checkOptions(given, { ...pageChecks, ...folderChecks })
  const { deadLinks, ignoreLinks, script, siteUrl, ...page } = options
  return { page: normalize(page), build: { deadLinks, ignoreLinks, script, siteUrl } }
}
