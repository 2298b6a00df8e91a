import { resolve } from 'node:path'
import { nameIn } from '@tocsmith/profiles'
import type { Files } from '../files.js'

const sampleFolder =
  /(?:^|\/)(?:tests?|__tests__|e2e|(?:__)?fixtures?(?:__)?|testdata|playgrounds?|listings|examples?|templates?-[^/]+|[^/]+_template)\//

/**
 * Whether one of `folders` is a project's top, and keeps the file at `path` to test or to show
 * something. The bytes of such a file matter, and not its IDs.
 */
export function isSample(path: string, folders: readonly string[], files: Files): boolean {
  return folders.some((given) => {
    const folder = resolve(files.spelled(given))
    const names = files.entriesOf(folder)
    const isProject =
      ['.git', 'package.json'].some((name) => names?.has(name)) && !names!.has('index.html')
    return isProject && sampleFolder.test(nameIn(folder, resolve(path)) ?? '')
  })
}
