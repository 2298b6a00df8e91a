// The table of contents follows an edit, by the same code as under `tocsmith write`.
import { TocsmithError } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import { withEntities } from '@tocsmith/markdown'
import type { Document, Splice } from '@tocsmith/text'
import { isHtml } from '../pages.js'
import type { UpdateSettings } from '../update-options.js'
import { depthsOf } from '../update/depths.js'
import { identify, planMarkdown, surveyMarkdown, type Placement } from '../update/markdown/plan.js'
import { readList } from '../update/markdown/read-list.js'
import type { EditWarning } from './options.js'

interface Refresh {
  splices: Splice[]
  warnings: EditWarning[]
}

const unchanged: Refresh = { splices: [], warnings: [] }

/**
 * The splices that bring the table of contents of `text` up to date, if `before` had one. `renamed`
 * has the former title of each renamed heading, by its new ID.
 */
export async function refreshContents(
  before: Document,
  text: string,
  renamed: ReadonlyMap<string, string>,
): Promise<Refresh> {
  // A setting that is there but empty must not hide the depth that the list has.
  const given = Object.entries(before.settings).filter(([, value]) => value !== undefined)
  const settings = { ...Object.fromEntries(given), lang: before.language.name, insert: false }
  try {
    return isHtml(before.language)
      ? { splices: await refreshHtml(before, text, settings), warnings: [] }
      : await refreshMarkdown(before.source, text, settings, renamed)
  } catch (error) {
    if (!(error instanceof TocsmithError) || error.code !== 'unbalanced-markers') throw error
    const message = `the table of contents was left as it is: ${error.reason}`
    return { splices: [], warnings: [{ message }] }
  }
}

async function refreshMarkdown(
  before: string,
  text: string,
  given: UpdateSettings,
  renamed: ReadonlyMap<string, string>,
): Promise<Refresh> {
  const old = await findList(before, given)
  // The list may have gone with its section, and another place must not get one.
  const placement = old && (await findList(text, given))
  if (!placement) return unchanged
  const { lines, isHeadless } = old.place
  const items = flatten(readList(lines, old.document, given, new Set()))
  const listed = new Set(items.map(({ fragment }) => fragment))
  // A list under no heading that was not complete before may never have been meant to be.
  if (isHeadless && planMarkdown((await findList(before, given))!, given).splices.length > 0)
    return unchanged

  const offered = select(identify(old, given)).filter(({ isAbove }) => !isAbove)
  const depths = depthsOf(offered, listed)
  const { splices, warnings = [] } = planMarkdown(placement, given, { renamed, depths })
  return { splices, warnings }
}

/** The place of a table of contents that has entries. */
async function findList(source: string, settings: UpdateSettings): Promise<Placement | undefined> {
  const survey = await withEntities((entities) => surveyMarkdown(source, settings, entities))
  return typeof survey === 'object' && survey.place.lines.length > 0 ? survey : undefined
}

async function refreshHtml(
  before: Document,
  text: string,
  given: UpdateSettings,
): Promise<Splice[]> {
  const { planHtmlAfterEdit } = await import('../update/html.js')
  return planHtmlAfterEdit(before.source, text, given).splices
}
