import { TocsmithError } from './error.js'
import type { Entry } from './model.js'

/** Catch the likely slips: an adapter's whole result, or its input, in place of its `toc`. */
export function checkOutline(outline: unknown): void {
  const isEntry = (entry: Partial<Entry> | null): boolean =>
    typeof entry?.text === 'string' && Array.isArray(entry.children)
  if (Array.isArray(outline) && outline.every(isEntry)) return
  const reason = 'expected an outline, such as the "toc" of a result or what nest() returns'
  throw new TocsmithError('invalid-input', reason)
}
