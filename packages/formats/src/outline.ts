import type { Entry } from '@tocsmith/core'
import { checkOptions } from '@tocsmith/core/adapter'
import { toFullOutline } from '@tocsmith/core/internal'
import { checkSource } from '@tocsmith/text'
import { readDocument } from './document.js'
import { checkRules, outlineChecks, toSettings, type OutlineOptions } from './options.js'

export type { OutlineOptions }

/** The outline of a text in any known language. Each entry has its ID, line, column and last line. */
export async function outline(source: string, options: OutlineOptions): Promise<Entry[]> {
  const settings = toSettings(checkOptions(options, outlineChecks))
  checkSource(source, 'outline takes the text', settings.path)
  await checkRules(settings)
  const { headings } = await readDocument(source, settings)
  return toFullOutline(headings, settings)
}
