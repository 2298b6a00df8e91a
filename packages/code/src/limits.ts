import { TocsmithError } from '@tocsmith/core'

/** Beyond this the XML parser turns quadratic, and the YAML parser overflows the stack. */
export const MAX_NESTING = 1000

export function tooDeep(): TocsmithError {
  const reason = `the data nests deeper than the nesting limit of ${MAX_NESTING}`
  return new TocsmithError('limit-exceeded', reason)
}
