import { TocsmithError } from '@tocsmith/core'
import { Lines } from './lines.js'

const markers = [/^<{7}(?: |$)/gm, /^={7}$/gm, /^>{7}(?: |$)/gm]

/**
 * Refuse a text with an unresolved Git conflict, which is two texts mixed. `isExample` tells
 * whether the one at an offset is only shown, as in a code block.
 */
export function refuseConflict(source: string, isExample?: (offset: number) => boolean): void {
  if (!source.includes('=======')) return
  const [opening, ...others] = markers.map((marker) =>
    [...source.matchAll(marker)].map(({ index }) => index),
  )
  const start = opening!.find((offset) => !isExample?.(offset))
  if (start === undefined || others.some((offsets) => (offsets.at(-1) ?? 0) < start)) return
  const reason = 'an unresolved Git conflict starts here; resolve it, and run this again'
  throw new TocsmithError('invalid-input', reason, { line: new Lines(source).locate(start).line })
}
