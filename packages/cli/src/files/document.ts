import { readDocument, toSettings } from '@tocsmith/formats/internal'
import type { Document } from '@tocsmith/text'
import { libraryOptions, type Invocation } from '../invocation/invocation.js'
import type { Source } from './source.js'

export type Text = Pick<Source, 'path' | 'text' | 'language'>

/** Read a text in its language, under its site's profile. */
export async function readQuietly(
  { path, text, language }: Text,
  invocation: Invocation,
): Promise<Document> {
  const settings = { ...toSettings(libraryOptions(invocation)), lang: language.name }
  return readDocument(text, await invocation.sites.settingsOf(path, settings))
}

/** The same, with a warning of what is invalid in it. */
export async function documentOf(source: Text, invocation: Invocation): Promise<Document> {
  const document = await readQuietly(source, invocation)
  for (const { line, message } of document.warnings ?? []) {
    invocation.reporter.warn(`${source.path}:${line}`, `${message}; the outline may be wrong`)
  }
  return document
}
