import { assignIds } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import {
  allEntries,
  asksToSkip,
  claimPlaces,
  firstTemplateTag,
  idSplices,
  listsWholePage,
  openPage,
  updateLists,
  warningsOf,
  type ListOptions,
  type OpenPage,
} from '@tocsmith/html/internal'
import type { Plan, UpdateSettings } from '../update-options.js'
import { depthsOf } from './depths.js'

/**
 * The edits that give a page's headings IDs and fill its markers. After an edit, `formerDepths` has
 * the levels that each list of the whole page had.
 */
export function planHtml(
  source: string,
  settings: UpdateSettings & ListOptions,
  formerDepths: readonly ListOptions[] = [],
): Plan {
  if (settings.unasked && firstTemplateTag(source)) return { splices: [], status: 'template' }
  const page = open(source, settings)
  if (asksToSkip(page)) return { splices: [], status: 'skipped' }
  const { headings, places, lists } = updateLists(page, settings, formerDepths)
  const splices = [...idSplices(source, headings), ...lists]
  const stale = places.find(
    ({ old, start, stop }) =>
      old && lists.some((each) => start.start <= each.start && each.start <= stop!.start),
  )
  const warnings = page.notes.length > 0 && { warnings: warningsOf(page) }
  return { splices, status: 'placed', ...(stale && { listStart: stale.start.start }), ...warnings }
}

/** `planHtml` for `source` after an edit, if it had a list `before`. Each list keeps its depth. */
export function planHtmlAfterEdit(before: string, source: string, settings: UpdateSettings): Plan {
  const page = open(before, settings)
  const places = claimPlaces(page)
  if (!places.some(({ old }) => old)) return { splices: [], status: 'no-place' }
  const headings = assignIds(page.headings, settings, { taken: page.targets.keys() })
  const depths = places
    .filter(listsWholePage)
    .map(({ old }) =>
      depthsOf(select(headings), new Set(old && allEntries(old).map(({ id }) => id))),
    )
  const formerTitles = new Map(headings.map(({ id, text }) => [id, text]))
  return planHtml(source, { ...settings, formerTitles }, depths)
}

function open(source: string, settings: UpdateSettings): OpenPage {
  return openPage(source, { ...settings, xml: settings.lang === 'xhtml' })
}
