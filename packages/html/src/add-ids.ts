import { TocsmithError, type CommonOptions, type Entry } from '@tocsmith/core'
import {
  aBoolean,
  assignIds,
  checkOptions,
  commonChecks,
  toOutline,
  type Checks,
} from '@tocsmith/core/adapter'
import { selectorChecks } from '@tocsmith/html-rules'
import { applySplices } from '@tocsmith/text'
import { openPage } from './read/open-page.js'
import type { ReadHtmlOptions } from './read/read.js'
import { idSplices } from './write-ids.js'

export interface AddIdsOptions extends CommonOptions, ReadHtmlOptions {}

export interface AddIdsResult {
  /** The input with an `id` on each heading that lacked one, and no other change. */
  html: string
  toc: Entry[]
}

export const addIdsChecks: Checks<AddIdsOptions> = {
  ...commonChecks,
  ...selectorChecks,
  xml: aBoolean,
}

/** Give the headings of an HTML document or fragment IDs, and outline it. */
export function addIds(html: string, options?: AddIdsOptions): AddIdsResult {
  if (typeof html !== 'string') {
    throw new TocsmithError('invalid-input', 'addIds takes HTML as a string; decode bytes first')
  }
  const settings = checkOptions(options, addIdsChecks)
  const page = openPage(html, settings)
  const headings = assignIds(page.headings, settings, { taken: page.targets.keys() })
  return { html: applySplices(html, idSplices(html, headings)), toc: toOutline(headings, settings) }
}
