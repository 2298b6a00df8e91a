import { TocsmithError } from '@tocsmith/core'

/** A browser's algorithm takes time in the square of the depth, so the depth needs a bound. */
export const MAX_ELEMENT_DEPTH = 5000

// Node cannot recover from a full heap, so what would not fit has to be refused beforehand.
export const MAX_NODES = 4_000_000
export const MAX_HEADINGS = 1_000_000
export const MAX_TEMPLATE_TAGS = 1_000_000
export const MAX_LINKS = 5_000_000

export function tooDeep(): TocsmithError {
  const reason = `elements nest deeper than the element depth limit of ${MAX_ELEMENT_DEPTH}`
  return new TocsmithError('limit-exceeded', reason)
}

export function tooMany(
  what: 'node' | 'heading' | 'link' | 'template tag',
  limit: number,
): TocsmithError {
  const reason = `the page is over the HTML ${what} limit of ${limit}; split it`
  return new TocsmithError('limit-exceeded', reason)
}
