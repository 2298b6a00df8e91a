import { realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import {
  findLanguage,
  readDocument,
  readTargets,
  type FindTargets,
} from '@tocsmith/formats/internal'
import type { Settings } from '@tocsmith/text'
import { readBytes } from './read.js'
import { decodeAs } from './source.js'

type Found = Awaited<ReturnType<FindTargets>>

/** How many IDs to remember, a file counting as ten. Past that, files are read again as needed. */
const MAX_REMEMBERED = 500_000

/** Gives each audited file its way to the files that it links to, whether or not they are audited. */
export function linkedFiles(settings: Settings, encoding?: string): (from: string) => FindTargets {
  const known = new Map<string, Found>()
  let remembered = 0

  async function read(path: string): Promise<Found> {
    try {
      if (!statSync(path).isFile()) return undefined
      const { text } = await decodeAs(findLanguage({ path }), readBytes(path).bytes, path, encoding)
      // An ID that is a slice of the text would keep all of the text in memory.
      return structuredClone(await readTargets(await readDocument(text, { ...settings, path })))
    } catch (error) {
      // Any other fault is the linked file's, and is reported where that file is audited.
      const { code } = error as NodeJS.ErrnoException
      return code === 'ENOENT' || code === 'ENOTDIR' ? 'missing' : undefined
    }
  }

  async function find(path: string): Promise<Found> {
    if (known.has(path)) return known.get(path)
    const found = await read(path)
    if (remembered > MAX_REMEMBERED) {
      known.clear()
      remembered = 0
    }
    known.set(path, found)
    remembered += 10 + (typeof found === 'object' ? found.ids.size + found.unwritten.size : 0)
    return found
  }

  return (from) => async (link) => {
    const found = await find(resolve(dirname(from), link))
    // The links of a file that is itself a symbolic link were written for its real place.
    return found === 'missing' ? find(resolve(dirname(realPlaceOf(from)), link)) : found
  }
}

export function realPlaceOf(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return resolve(path)
  }
}
