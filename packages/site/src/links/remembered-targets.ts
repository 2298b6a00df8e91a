import {
  hasLinks,
  readDocument,
  readTargets,
  type OutlineSettings,
  type Targets,
} from '@tocsmith/formats/internal'
import { Sites } from '../sites/sites.js'
import type { TargetsOf } from './resolver.js'

/** How many IDs to remember, a file counting as ten. Past that, files are read again as needed. */
const MAX_REMEMBERED = 500_000

/** Reads each linked page once, for a run in which no file changes. */
export function rememberedTargets(sites: Sites, settings: OutlineSettings): TargetsOf {
  const known = new Map<string, Targets | undefined>()
  let remembered = 0

  async function read(path: string): Promise<Targets | undefined> {
    try {
      const text = await sites.files.workspace.read(path)
      // An included file may have any name, and is read as its page is.
      const lang = hasLinks(path) ? undefined : 'markdown'
      const document = await readDocument(text, await sites.settingsOf(path, { ...settings, lang }))
      // An ID that is a slice of the text would keep all of the text in memory.
      return structuredClone(await readTargets(document))
    } catch {
      // The fault is the linked file's, and is reported where that file is audited.
      return undefined
    }
  }

  return async (path) => {
    if (known.has(path)) return known.get(path)
    const targets = await read(path)
    if (remembered > MAX_REMEMBERED) {
      known.clear()
      remembered = 0
    }
    known.set(path, targets)
    remembered += 10 + (targets ? targets.ids.size + targets.unwritten.size : 0)
    return targets
  }
}
