import { TocsmithError } from '@tocsmith/core'
import { isContentsHeading } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { isHtml, isPage } from '@tocsmith/formats/internal'
import { Lines, type Document } from '@tocsmith/text'
import { planWrite } from '../contents/plan-write.js'
import type { Sites } from '../sites/sites.js'
import type { SourceFinding } from './rules.js'

/**
 * Whether `tocsmith write` would change a table of contents that has entries. A place with none is
 * no fault, since a plugin may fill it when the site is built. A list across files needs `sites`.
 */
export async function auditContents(
  document: Document,
  write: UpdateOptions = {},
  sites?: Sites,
): Promise<SourceFinding[]> {
  const { source, language, settings } = document
  if (!isPage(language) || !mayHaveList(document)) return []
  const { path } = settings
  // A plugin has made a built page's list, with options that are not known here.
  if (path && (await sites?.siteOf(path))?.name === 'built') return []
  const rule = 'stale-toc'
  try {
    const page = { ...settings, lang: language.name }
    const { splices, listStart } = await planWrite(source, page, write, { sites, unasked: true })
    if (splices.length === 0 || listStart === undefined) return []
    const message = 'the table of contents is stale; run "tocsmith write" on this file'
    return [{ rule, message, ...new Lines(source).locate(listStart), repair: splices }]
  } catch (error) {
    if (!(error instanceof TocsmithError) || error.code === 'invalid-option') throw error
    return [{ rule, message: error.reason, line: error.line ?? 1, column: 1 }]
  }
}

/** A quick test, as most pages have neither a marker nor a Contents heading. */
function mayHaveList({ source, language, headings }: Document): boolean {
  const hasComment = (opener: string): boolean => source.includes(opener)
  if (
    ['<!--', '{/*'].some(hasComment) &&
    /(?:<!--|\{\/\*)[^>]{0,20}(?:toc|\bts ?-->)/i.test(source)
  )
    return true
  return !isHtml(language) && headings.some(isContentsHeading)
}
