import {
  followLinks,
  isPage,
  readDocument,
  toSettings,
  type IdChanges,
} from '@tocsmith/formats/internal'
import { Lines, uniqueBy } from '@tocsmith/text'
import {
  libraryOptions,
  resolverOf,
  workspaceOf,
  type Invocation,
} from '../invocation/invocation.js'
import { eachSource } from './each-source.js'
import { findInputs } from './find.js'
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
  const isEdited = resolverOf(invocation).leadsTo(edited)
  const { identityOf } = workspaceOf(invocation)
  // A file may be found under two names, and must be written once.
  const others = uniqueBy(inputs, ({ path }) => identityOf(path)).filter(
    ({ path }) => identityOf(path) !== identityOf(edited),
  )
  const linking: Change[] = []

  await eachSource(others, search, async (source) => {
    const { path, text, language } = source
    const document = await readDocument(text, { ...settings, lang: language.name, path })
    const { splices, dead } = await followLinks(document, changes, isEdited)
    if (splices.length > 0) linking.push({ source, splices })
    const lines = dead.length > 0 ? new Lines(text) : undefined
    for (const { start, message } of dead)
      reporter.warn(`${path}:${lines!.locate(start).line}`, message)
  })
  return linking
}
