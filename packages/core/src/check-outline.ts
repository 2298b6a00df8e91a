import { TocsmithError } from './error.js'

/** Catch the likely slip: passing an adapter's whole result, or nothing, in place of its `toc`. */
export function checkOutline(outline: unknown): void {
  if (Array.isArray(outline) && outline.every((entry) => Array.isArray(entry?.children))) return
  const reason = 'expected an outline: an array of entries with "children", as nest() returns'
  throw new TocsmithError('invalid-input', reason)
}
