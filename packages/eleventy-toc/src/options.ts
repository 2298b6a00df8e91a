import type { CommonOptions, NavOptions, SidebarOptions } from '@tocsmith/core'
import { aString, checkOptions, commonChecks, navChecks, type Checks } from '@tocsmith/core/adapter'
import { isObject, sidebarChecks } from '@tocsmith/core/internal'
import type { SelectorOptions } from '@tocsmith/html-rules'
import { checkSelector } from '@tocsmith/html-rules/select'
import { folderChecks, type FolderOptions } from '@tocsmith/site/internal/build'

/** Which headings a list has. The others are about IDs, which one list cannot choose. */
type ListingOptions = Omit<CommonOptions, 'slug' | 'prefix' | 'reserved' | 'scope'>

export interface FilterOptions extends ListingOptions, SidebarOptions {}

/** A `scope` would count on from page to page. */
export interface Options
  extends Omit<CommonOptions, 'scope'>, NavOptions, Pick<SelectorOptions, 'root'>, FolderOptions {}

const { slug, prefix, reserved, scope, ...listingChecks } = commonChecks

const filterChecks: Checks<FilterOptions> = { ...listingChecks, ...navChecks, ...sidebarChecks }

const checks: Checks<Options> = {
  ...listingChecks,
  ...{ slug, prefix, reserved, root: aString },
  ...navChecks,
  ...folderChecks,
}

export function normalize(given: Options | null | undefined): Options {
  const options = checkOptions(given, checks)
  if (options.root) checkSelector(options.root, 'root')
  return options
}

/** The options that a template gives to the filter: an object, or named arguments. */
export function filterOptionsOf(values: readonly unknown[]): FilterOptions {
  // Liquid passes each named argument as a pair, and Nunjucks marks the object that holds them.
  const given = values.every(Array.isArray)
    ? Object.fromEntries(values as [string, unknown][])
    : values[0]
  const options = isObject(given) ? { ...given, __keywords: undefined } : given
  return checkOptions(options as FilterOptions, filterChecks)
}
