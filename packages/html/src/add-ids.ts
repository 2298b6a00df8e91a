import type { CommonOptions, Entry, NavOptions } from '@tocsmith/core'
import {
  aBoolean,
  assignIds,
  checkOptions,
  commonChecks,
  navChecks,
  toOutline,
  type Checks,
} from '@tocsmith/core/adapter'
import { applySplices, checkSource } from '@tocsmith/text'
import { asksToSkip, updateLists } from './list/update-lists.js'
import { openPage, warningsOf } from './read/open-page.js'
import { readChecks, type ReadHtmlOptions } from './read/read.js'
import { idSplices } from './write-ids.js'

export interface AddIdsOptions extends CommonOptions, ReadHtmlOptions, NavOptions {
  /**
   * Also put the list at each `<!-- toc -->` comment, as `tocsmith write` does.
   * @default false
   */
  markers?: boolean
}

export interface AddIdsResult {
  /** The input with an `id` on each heading that lacked one, and under `markers` its lists. */
  html: string
  toc: Entry[]
  /** Under `markers`: what was left out or left alone, and why. */
  warnings?: { message: string; line: number }[]
}

const checks: Checks<AddIdsOptions> = {
  ...commonChecks,
  ...readChecks,
  ...navChecks,
  markers: aBoolean,
}

/** Give the headings of an HTML document or fragment IDs, and outline it. */
export function addIds(html: string, options?: AddIdsOptions): AddIdsResult {
  checkSource(html, 'addIds takes HTML')
  const settings = checkOptions(options, checks)
  const page = openPage(html, settings)
  const { headings, lists } =
    settings.markers && !asksToSkip(page)
      ? updateLists(page, settings)
      : { headings: assignIds(page.headings, settings, { taken: page.targets.keys() }), lists: [] }
  return {
    html: applySplices(html, [...idSplices(html, headings), ...lists]),
    toc: toOutline(headings, settings),
    ...(settings.markers && { warnings: warningsOf(page) }),
  }
}
