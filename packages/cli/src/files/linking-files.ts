import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import {
  followLinks,
  isPage,
  readDocument,
  toSettings,
  type IdChanges,
  type IsEdited,
} from '@tocsmith/formats/internal'
import { Lines } from '@tocsmith/text'
import { libraryOptions, type Invocation } from '../invocation.js'
import { eachSource } from './each-source.js'
import { findInputs } from './find.js'
import { realPlaceOf } from './linked-files.js'
import type { Change } from './save-all.js'

/** The files under `--links` whose links to `edited` have to change. Dead ones are reported. */
export async function linkingFiles(
  invocation: Invocation,
  edited: string,
  changes: IdChanges,
): Promise<Change[]> {
  const { values, reporter } = invocation
  // `--lang` is about the edited file alone.
  const search = {
    ...invocation,
    operands: values.links!,
    values: { ...values, lang: undefined, input: [] },
  }
  const inputs = await findInputs(search, isPage)
  if (changes.ids.size + changes.gone.size === 0) return []
  const settings = toSettings(libraryOptions(invocation))
  const isEditedFrom = editedFile(edited)
  // A file may be found under two names, and must be written once.
  const seen = new Set([realPlaceOf(edited)])
  const others = inputs.filter(({ path }) => seen.size < seen.add(realPlaceOf(path)).size)
  const linking: Change[] = []

  await eachSource(others, search, async (source) => {
    const { path, text, language } = source
    const document = await readDocument(text, { ...settings, lang: language.name, path })
    const { splices, dead } = await followLinks(document, changes, isEditedFrom(path))
    if (splices.length > 0) linking.push({ source, splices })
    const lines = dead.length > 0 ? new Lines(text) : undefined
    for (const { start, message } of dead)
      reporter.warn(`${path}:${lines!.locate(start).line}`, message)
  })
  return linking
}

/** Gives each linking file its way to tell whether a path leads to `edited`. */
export function editedFile(edited: string): (from: string) => IsEdited {
  const target = realPlaceOf(edited)
  return (from) => (path) => {
    if (!path) return realPlaceOf(from) === target
    // The links of a file that is itself a symbolic link were written for its real place.
    for (const folder of [dirname(from), dirname(realPlaceOf(from))]) {
      const file = resolve(folder, path)
      if (realPlaceOf(file) === target) return true
      if (isFile(file)) return false
    }
    return undefined
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
