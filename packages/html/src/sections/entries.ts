import type { CommonOptions, Entry } from '@tocsmith/core'
import {
  aFunction,
  checkOptions,
  commonChecks,
  toOutline,
  type Checks,
} from '@tocsmith/core/adapter'
import { readSections, type SectionsInput } from './input.js'
import { listSections } from './list.js'
import { sectioningChecks, type SectioningOptions } from './options.js'

/** No ID is made here, so the options about IDs do not apply. */
type ListingOptions = Omit<CommonOptions, 'slug' | 'prefix' | 'reserved' | 'scope'>

export interface SectionsOptions extends SectioningOptions, ListingOptions {
  /**
   * The label of a section with no title, from the name of the element that lacks one: `nav`.
   * An empty label leaves the section out, and its subsections move up.
   * @default 'Untitled NAV' and the like
   */
  untitled?: (tag: string) => string
}

/**
 * The outline of a page by the W3C's HTML5 sectioning algorithm. `level` is a section's depth, and
 * `id` is empty unless the page has an ID that leads there. The input is not changed.
 */
export function sections(input: SectionsInput, options?: SectionsOptions): Entry[] {
  const { minDepth, maxDepth, skip, ordered, numbered, gaps } = commonChecks
  const listing: Checks<ListingOptions> = { minDepth, maxDepth, skip, ordered, numbered, gaps }
  const settings = checkOptions(options, { ...sectioningChecks, ...listing, untitled: aFunction })
  return toOutline(listSections(readSections(input, settings), settings.untitled), settings)
}
