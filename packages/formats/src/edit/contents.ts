// The tables of contents follow an edit, by the same code as under `tocsmith write`.
import { TocsmithError } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import { withEntities } from '@tocsmith/markdown'
import type { Document, Splice } from '@tocsmith/text'
import { isHtml } from '../pages.js'
import type { UpdateSettings } from '../update-options.js'
import { depthsOf } from '../update/depths.js'
import { identify, planMarkdown, type BeforeEdit } from '../update/markdown/plan.js'
import type { Place } from '../update/markdown/place.js'
import { readList } from '../update/markdown/read-list.js'
import { surveyMarkdown, type Placement } from '../update/markdown/survey.js'
import type { EditWarning } from './options.js'

interface Refresh {
  splices: Splice[]
  warnings: EditWarning[]
}

const markerFaults = ['unbalanced-markers', 'invalid-marker']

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
    if (!(error instanceof TocsmithError) || !markerFaults.includes(error.code)) throw error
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
  const old = await findLists(before, given)
  // A list may have gone with its section, and another place must not get one.
  const placement = old && (await findLists(text, given))
  if (!placement) return unchanged
  // A list under no heading that was not complete before may never have been meant to be.
  if (old.places[0]!.isHeadless) {
    const { splices } = planMarkdown((await findLists(before, given))!, given)
    if (splices.length > 0) return unchanged
  }

  const headingsAt = identify(old, given)
  const depthsAt: BeforeEdit['depthsAt'] = (place) => {
    // The levels under a section change when it moves.
    if (place.options?.section) return undefined
    const former =
      old.places.length === 1 ? old.places[0] : old.places.find((each) => isSameList(each, place))
    if (!former) return undefined
    const items = flatten(readList(former.lines, old.document, given, new Set()))
    const offered = select(headingsAt(former)).filter(({ isAbove }) => !isAbove)
    return depthsOf(offered, new Set(items.map(({ fragment }) => fragment)))
  }
  const { splices, warnings = [] } = planMarkdown(placement, given, { renamed, depthsAt })
  return { splices, warnings }
}

/** A list may have moved, and its links have followed the edit, but its labels are as they were. */
function isSameList(one: Place, other: Place): boolean {
  const keyOf = ({ options, lines }: Place): string =>
    JSON.stringify([options, lines.map((line) => line.replace(/#[^\s)"']*/g, ''))])
  return keyOf(one) === keyOf(other)
}

/** The places of a text in which a list of its own headings has entries. */
async function findLists(source: string, settings: UpdateSettings): Promise<Placement | undefined> {
  const survey = await withEntities((entities) => surveyMarkdown(source, settings, entities))
  const hasEntries = ({ lines, options }: Place): boolean => lines.length > 0 && !options?.files
  return typeof survey === 'object' && survey.places.some(hasEntries) ? survey : undefined
}

async function refreshHtml(
  before: Document,
  text: string,
  given: UpdateSettings,
): Promise<Splice[]> {
  const { planHtmlAfterEdit } = await import('../update/html.js')
  return planHtmlAfterEdit(before.source, text, given).splices
}
