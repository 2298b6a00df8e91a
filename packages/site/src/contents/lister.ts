import type { ListFiles, OutlineOptions } from '@tocsmith/formats/internal'
import type { Sites } from '../sites/sites.js'

/**
 * Fills the lists across files in the file at `path`. Its code loads when a marker asks for one.
 * `options` are the user's own: a `slug` there outranks the profile of each page.
 */
export function fileLister(sites: Sites, path: string, options: OutlineOptions): ListFiles {
  return async (marker, rest) =>
    (await import('./list-files.js')).listFiles({ sites, path, options, marker, rest })
}
