import { readDocument, toSettings } from '@tocsmith/formats/internal'
import type { Document } from '@tocsmith/text'
import { libraryOptions, type Invocation } from '../invocation/invocation.js'
import type { Source } from './source.js'

/** Read a source in its language, and warn of what is invalid in it. */
export async function documentOf(source: Source, invocation: Invocation): Promise<Document> {
  const { path, text, language } = source
  const settings = { ...toSettings(libraryOptions(invocation)), lang: language.name }
  const document = await readDocument(text, await invocation.sites.settingsOf(path, settings))
  for (const { line, message } of document.warnings ?? []) {
    invocation.reporter.warn(`${path}:${line}`, `${message}; the outline may be wrong`)
  }
  return document
}
