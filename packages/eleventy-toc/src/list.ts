import { renderHtml } from '@tocsmith/core'
import { navChecks, toOutline, type Identified } from '@tocsmith/core/adapter'
import { pickValues, sidebarChecks } from '@tocsmith/core/internal'
import type { FilterOptions } from './options.js'

/** The `<nav>` of `headings`, or `''` if none is listed. */
export function renderList(headings: readonly Identified[], options: FilterOptions): string {
  const nav = pickValues(options, { ...navChecks, ...sidebarChecks })
  return renderHtml(toOutline(headings, options), nav)
}
