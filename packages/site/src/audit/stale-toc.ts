import { TocsmithError } from '@tocsmith/core'
import type { UpdateOptions } from '@tocsmith/formats'
import { isHtml, isPage, planUpdate } from '@tocsmith/formats/internal'
import { Lines, type Document } from '@tocsmith/text'
import type { SourceFinding } from './rules.js'

/**
 * Whether `tocsmith write` would change a table of contents that has entries. A place with none is
 * no fault, since a plugin may fill it when the site is built.
 */
export async function auditContents(
  document: Document,
  write: UpdateOptions = {},
): Promise<SourceFinding[]> {
  const { source, language, settings } = document
  const mayHaveList = isHtml(language)
    ? /<!--[^>]{0,20}toc/i
    : /(?:^[#<].{0,30}|<!--.{0,20}|\{\/\* ?)(?:contents?|toc|ts ?-->)|^(?:table.of.)?contents?\W{0,3}\n[-=]/im
  if (!isPage(language) || !mayHaveList.test(source)) return []
  const rule = 'stale-toc'
  try {
    const { path, dialect } = settings
    const options = { ...write, slug: write.slug ?? settings.slug, lang: language.name, path }
    const { splices, listStart } = await planUpdate(source, options, { unasked: true, dialect })
    if (splices.length === 0 || listStart === undefined) return []
    const message = 'the table of contents is stale; run "tocsmith write" on this file'
    return [{ rule, message, ...new Lines(source).locate(listStart), repair: splices }]
  } catch (error) {
    if (!(error instanceof TocsmithError) || error.code === 'invalid-option') throw error
    return [{ rule, message: error.reason, line: error.line ?? 1, column: 1 }]
  }
}
