import { renderMarkdown, TocsmithError } from '@tocsmith/core'
import { assignIds, toOutline, type Identified } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import { withEntities, type MarkdownHeading } from '@tocsmith/markdown'
import { referencesOf, type Document, type Splice } from '@tocsmith/text'
import { destinationOf } from '../links/destination.js'
import { isHtml } from '../pages.js'
import type { UpdateSettings } from '../update-options.js'
import type { Place } from '../update/markdown/place.js'
import { surveyMarkdown } from '../update/markdown/plan.js'
import { likeEntries, readEntry } from './list-style.js'
import type { EditWarning } from './options.js'

interface Refresh {
  splices: Splice[]
  warnings: EditWarning[]
}

/**
 * The splices that bring the table of contents of `text` up to date, if `before` had one.
 * `formerIds` leads from new ID to old, for the headings whose title is the same.
 */
export async function refreshContents(
  before: Document,
  text: string,
  formerIds: ReadonlyMap<string, string>,
): Promise<Refresh> {
  // A setting that is there but empty must not hide the style that the list has.
  const given = Object.entries(before.settings).filter(([, value]) => value !== undefined)
  const settings = { ...Object.fromEntries(given), lang: before.language.name, insert: false }
  try {
    return isHtml(before.language)
      ? { splices: await refreshHtml(before, text, settings), warnings: [] }
      : await refreshMarkdown(before, text, settings, formerIds)
  } catch (error) {
    if (!(error instanceof TocsmithError) || error.code !== 'unbalanced-markers') throw error
    return leftAlone(error.reason)
  }
}

function leftAlone(reason?: string): Refresh {
  const message = `the table of contents was left as it is: ${reason}`
  return { splices: [], warnings: reason ? [{ message }] : [] }
}

async function refreshMarkdown(
  before: Document,
  text: string,
  given: UpdateSettings,
  formerIds: ReadonlyMap<string, string>,
): Promise<Refresh> {
  const old = await findList(before.source, { ...given, all: true })
  if (!old) return leftAlone()
  const { entries } = old
  const ids = idsOf(entries.map((line) => readEntry(line).href))
  const anchor = await anchorAmong(ids, before)
  if (anchor) return leftAlone(`a new one would lose its entry for the anchor "#${anchor}"`)
  const offered = select(assignIds(old.headings, given, { hosted: true }))
  const above = offered.filter(({ start }) => start < old.place.head.start)
  const all = above.some(({ id }) => ids.has(id))
  const { marker, label } = readEntry(entries[0]!)
  const settings: UpdateSettings = {
    ...depthsOf(all ? offered : offered.slice(above.length), ids),
    ...(/\d/.test(marker) ? { ordered: true } : { bullet: marker as '-' }),
    numbered: isNumbered(offered, ids, label),
    all,
    ...given,
  }

  // The list may have gone with its section, and another place must not get one.
  const placement = await findList(text, settings)
  if (!placement) return leftAlone()
  const headings = assignIds(placement.headings, settings, { hosted: true })
  const { ordered, bullet } = settings
  const list = renderMarkdown(toOutline(headings, settings), { ordered, bullet }).slice(0, -1)
  // The filler for a skipped level shares its line with an entry, and needs its own layout.
  const styled = settings.gaps === 'fill' ? list : likeEntries(list, entries, formerIds)
  return { splices: placement.place.fill(styled), warnings: [] }
}

/** One of `ids` that works and is no heading's, which shows that a list is kept by hand. */
async function anchorAmong(
  ids: Set<string | undefined>,
  document: Document,
): Promise<string | undefined> {
  const others = new Set(ids)
  for (const { id } of document.headings) others.delete(id)
  if (others.size === 0) return undefined
  return (await referencesOf(document))?.anchors.find((id) => others.has(id))
}

/** The place of a table of contents and the lines of its entries, if it has some. */
async function findList(
  source: string,
  settings: UpdateSettings,
): Promise<{ place: Place; headings: MarkdownHeading[]; entries: string[] } | undefined> {
  const placement = await withEntities((entities) => surveyMarkdown(source, settings, entities))
  if (typeof placement === 'string') return undefined
  const { entries } = placement.place
  return entries.length > 0 ? { ...placement, entries } : undefined
}

async function refreshHtml(
  before: Document,
  text: string,
  given: UpdateSettings,
): Promise<Splice[]> {
  const { claimPlaces, htmlTree, readHtml } = await import('@tocsmith/html/internal')
  const { walk } = await import('@tocsmith/html-rules')
  const page = readHtml(before.source, { ...given, xml: given.lang === 'xhtml' })
  const list = claimPlaces(page).find((place) => place.list)?.list
  if (!list) return []
  const style: UpdateSettings = {}
  const hrefs: string[] = []
  walk(list, htmlTree, true, (node) => {
    const { name = '' } = node
    if (name === 'a') hrefs.push(node.attributes.get('href') ?? '')
    if (name === 'ol' || name === 'ul') style.ordered ??= name === 'ol'
    if (name === 'span' && node.attributes.get('class') === 'toc-number') style.numbered = true
    return true
  })
  const { planHtml } = await import('../update/html.js')
  const offered = select(assignIds(page.headings, given, { taken: page.targets.keys() }))
  return planHtml(text, { ...depthsOf(offered, idsOf(hrefs)), ...style, ...given }).splices
}

function idsOf(hrefs: string[]): Set<string | undefined> {
  return new Set(hrefs.map((href) => destinationOf(href)?.decoded))
}

/** A list has a limit only where it leaves out all headings beyond some level. */
function depthsOf(offered: Identified[], ids: Set<string | undefined>): UpdateSettings {
  const listed = [...new Set(offered.filter(({ id }) => ids.has(id)).map(({ level }) => level))]
  if (listed.length === 0) return {}
  const [top, bottom] = [Math.min(...listed), Math.max(...listed)]
  return {
    minDepth: offered.some(({ level }) => level < top) ? top : undefined,
    maxDepth: offered.some(({ level }) => level > bottom) ? bottom : undefined,
  }
}

/** Whether the first entry's `label` starts with a 1 that its heading does not have. */
function isNumbered(offered: Identified[], ids: Set<string | undefined>, label: string): boolean {
  return label.startsWith('1 ') && !offered.find(({ id }) => ids.has(id))?.text.startsWith('1 ')
}
