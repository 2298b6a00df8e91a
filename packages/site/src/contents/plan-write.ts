// What `tocsmith write` does to one page, for the command, the check and the language server.
import { isMarker } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import {
  planUpdate,
  type ListFiles,
  type OutlineSettings,
  type Plan,
} from '@tocsmith/formats/internal'
import type { Sites } from '../sites/sites.js'

/**
 * `page` says how the text is read on its site. `options` are the user's own: a `slug` there
 * outranks the profile of each page. A list across files needs `sites`.
 */
export function planWrite(
  source: string,
  page: Pick<OutlineSettings, 'path' | 'lang' | 'slug' | 'dialect'>,
  options: UpdateOptions,
  { sites, unasked }: { sites?: Sites; unasked?: boolean },
): Promise<Plan> {
  const { path, lang, slug, dialect } = page
  const listFiles = sites && path ? fileLister(sites, path, options) : undefined
  return planUpdate(
    source,
    { ...options, path, lang, slug: options.slug ?? slug },
    { dialect, unasked, listFiles },
  )
}

/** Its code loads when a marker asks for a list across files. */
function fileLister(sites: Sites, path: string, options: UpdateOptions): ListFiles {
  return async (marker, rest) =>
    (await import('./list-files.js')).listFiles({ sites, path, options, marker, rest })
}

/** Whether an HTML page asks for a list. */
export function hasHtmlMarker(source: string): boolean {
  return [...source.matchAll(/<!--(.{1,500}?)-->/gs)].some(([, comment]) => isMarker(comment!))
}
