import type { Entry } from '@tocsmith/core'
import { aString, checkOptions, inFile, invalidOption } from '@tocsmith/core/adapter'
import { checkRules, outlineChecks, type OutlineOptions, type OutlineSettings } from '../options.js'
import { withParts, type StreamSource } from './source.js'

/** These need every ID, or the whole outline, in memory. */
export const unstreamable = ['slug', 'prefix', 'reserved', 'scope', 'gaps', 'ordered'] as const

export interface StreamOptions extends Omit<OutlineOptions, (typeof unstreamable)[number]> {
  /**
   * How to read bytes that have no byte order mark, such as `shift_jis`.
   * @default UTF-8, or Windows-1252 for bytes that are not UTF-8
   */
  encoding?: string
}

export interface StreamEntry extends Pick<Entry, 'level' | 'text' | 'number' | 'kind' | 'detail'> {
  /** How deep it would be in the tree: 1 at the top, whatever the level. */
  depth: number
  /** Only an ID that the text itself states. A unique one cannot be made in constant memory. */
  id?: string
  line: number
  column: number
}

/** The entries of a text of any size, flat and in order, each as soon as it has been read. */
export function outlineStream(
  source: StreamSource,
  options: StreamOptions,
): AsyncGenerator<StreamEntry, void> {
  return withParts(source, async function* (parts) {
    const settings = checkOptions(options as OutlineSettings, {
      ...outlineChecks,
      encoding: aString,
    })
    const refused = unstreamable.find((name) => name in settings)
    if (refused) throw invalidOption(`option "${refused}" needs the whole text; use outline()`)
    await checkRules(settings)
    const { readEntries } = await import('./entries.js')
    try {
      for await (const { entries } of readEntries(parts, settings)) {
        for (const entry of entries) yield entry
      }
    } catch (error) {
      throw inFile(settings.path, error)
    }
  })
}
