import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { isPage } from '@tocsmith/formats/internal'
import { applySplices, type Splice } from '@tocsmith/text'
import { checkReplaceable, replaceFile } from './replace.js'
import type { Source } from './source.js'

export interface Change {
  source: Source
  splices: Splice[]
}

/** Write each file, once it is known that all of them can be written. */
export async function saveAll(
  changes: Change[],
  onSaved: (change: Change) => unknown,
): Promise<void> {
  const contents = changes.map((change) => {
    checkReplaceable(change.source.path, change.source.stats!)
    return encodeChange(change)
  })
  for (const [index, change] of changes.entries()) {
    await replaceFile(change.source.path, contents[index]!, change.source.stats!)
    onSaved(change)
  }
}

/** The bytes of the changed file, unless its encoding would lose some of the text. */
export function encodeChange({ source, splices }: Change): Uint8Array {
  const { path, text, encoding, malformed, language } = source
  const refuse = (reason: string): Error =>
    new TocsmithError('impossible-edit', reason, { file: path })
  if (malformed && splices.some((splice) => splice.text.includes('\ufffd'))) {
    throw refuse(`the text to move has bytes that are not ${encoding}; name the right --encoding`)
  }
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
  throw refuse(`${encoding} lacks a character of the new text; save the file as UTF-8`)
}
