import { renderHtml } from '@tocsmith/core'
import { toOutline, type Identified } from '@tocsmith/core/adapter'
import type { FilterOptions } from './options.js'

/** The `<nav>` of `headings`, or `''` if none is listed. */
export function renderList(headings: readonly Identified[], options: FilterOptions): string {
  const { ordered, title, label, classNames, details, top, path } = options
  const nav = { ordered, title, label, classNames, details, top, path }
  return renderHtml(toOutline(headings, options), nav)
}
