import { TocsmithError } from '@tocsmith/core'
import { checkOptions, type Check } from '@tocsmith/core/adapter'
import type { Document } from '@tocsmith/text'
import { readDocument } from '../document.js'
import { checkRules, outlineChecks, toSettings, type OutlineOptions } from '../options.js'

const listing = ['minDepth', 'maxDepth', 'skip', 'ordered', 'numbered', 'gaps'] as const

/** The options of `outline` that say how to read a text. A query sees every section, listed or not. */
export type SectionOptions = Omit<OutlineOptions, (typeof listing)[number]>

/** Check the arguments that the public queries share, and read the document. */
export async function openDocument(
  source: string,
  options: SectionOptions,
  ownChecks: Record<string, Check> = {},
): Promise<Document> {
  const checks: Record<string, Check> = { ...outlineChecks, ...ownChecks }
  for (const name of listing) delete checks[name]
  const settings = toSettings(checkOptions(options, checks))
  requireString('text', source, settings.path)
  await checkRules(settings)
  return readDocument(source, settings)
}

export function requireString(what: string, value: unknown, file?: string): void {
  if (typeof value === 'string') return
  throw new TocsmithError('invalid-input', `give the ${what} as a string`, { file })
}
