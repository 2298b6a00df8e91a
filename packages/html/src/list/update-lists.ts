import { assignIds, type Identified } from '@tocsmith/core/adapter'
import { isSkip } from '@tocsmith/core/internal'
import { walk, type HtmlHeading, type Place } from '@tocsmith/html-rules'
import { refuseConflict, type Splice } from '@tocsmith/text'
import { htmlTree, type HtmlNode } from '../parse/node.js'
import type { OpenPage } from '../read/open-page.js'
import { claimPlaces, noteBase, type ListPlace } from './places.js'
import { updateList, type ListOptions } from './update.js'

export interface UpdatedLists {
  /** The page's headings, with the IDs that the lists link to. */
  headings: Identified<HtmlHeading<HtmlNode>>[]
  places: ListPlace[]
  /** One edit for each list that is not up to date. */
  lists: Splice[]
}

/**
 * Work out the headings' IDs, and the list of each marker. After an edit, `formerDepths` has the
 * levels that each list of the whole page had.
 */
export function updateLists(
  page: OpenPage,
  options: ListOptions,
  formerDepths: readonly ListOptions[] = [],
): UpdatedLists {
  const { source } = page
  refuseConflict(source, (offset) => isInExample(source, offset))
  const places = claimPlaces(page)
  const headings = assignIds(page.headings, options, { taken: page.targets.keys() })
  const wholes = places.filter(listsWholePage)
  const lists = places.flatMap((place) => {
    const former = formerDepths[wholes.indexOf(place)]
    const { minDepth = former?.minDepth, maxDepth = former?.maxDepth } = options
    return updateList(source, place, headings, { ...options, minDepth, maxDepth }) ?? []
  })
  if (lists.some(({ text }) => text)) noteBase(page)
  return { headings, places, lists }
}

export function listsWholePage({ options }: Place<unknown>): boolean {
  return !options?.section
}

/** Whether the page says `<!-- DOCTOC SKIP -->`. */
export function asksToSkip({ source, document }: OpenPage): boolean {
  let found = false
  if (/DOCTOC SKIP/i.test(source)) {
    walk(document, htmlTree, true, (node) => {
      found ||= node.type === 'comment' && isSkip(node.value)
      return true
    })
  }
  return found
}

function isInExample(source: string, offset: number): boolean {
  const tags = source.slice(0, offset).match(/<\/?(?:pre|code|textarea|script|xmp)\b/gi)
  return !!tags && !tags.at(-1)!.startsWith('</')
}
