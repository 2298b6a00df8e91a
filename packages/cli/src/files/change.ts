// A change to one file, and its bytes.
import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { isPage } from '@tocsmith/formats/internal'
import { applySplices, type Splice } from '@tocsmith/text'
import type { Source } from './source.js'

export interface Change {
  source: Source
  splices: Splice[]
}

export function textAfter({ source, splices }: Change): string {
  return applySplices(source.text, splices)
}

/** The bytes of the changed file, unless its encoding would lose some of the text. */
export function encodeChange({ source, splices }: Change): Uint8Array {
  const { path, text, encoding, language } = source
  refuseMisreadText(source, splices)
  try {
    const bytes = source.edit(splices)
    // What the encoding lacks is written as a character reference, which only a page reads.
    const references = (part: string): number => part.split('&#').length
    if (isPage(language) || encoding.startsWith('utf-')) return bytes
    if (
      references(Buffer.from(bytes).toString('latin1')) <= references(applySplices(text, splices))
    )
      return bytes
  } catch (error) {
    throw inFile(path, error)
  }
  const reason = `${encoding} lacks a character of the new text; save the file as UTF-8`
  throw new TocsmithError('impossible-edit', reason, { file: path })
}

/** Refuse `splices` that carry text of `origin` whose bytes could not be decoded. */
export function refuseMisreadText(origin: Source, splices: Splice[]): void {
  if (!origin.malformed || !splices.some(({ text }) => text.includes('\ufffd'))) return
  const reason = `the text to move has bytes that are not ${origin.encoding}; name the right --encoding`
  throw new TocsmithError('impossible-edit', reason, { file: origin.path })
}
