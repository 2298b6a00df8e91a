import { TocsmithError } from '@tocsmith/core'
import { aBoolean, checkOptions, guarded, type Checks } from '@tocsmith/core/adapter'
import { isParent } from '@tocsmith/html-rules/dom'
import { documentOf } from './layout.js'
import { idsOf, spy, type Headings, type SpyOptions } from './spy.js'

export const spyChecks: Checks<SpyOptions> = {
  offset: ['a number of pixels', Number.isFinite],
  container: ['an element or a document', isParent],
  updateHash: aBoolean,
}

export function checkHeadings(headings: unknown): void {
  const isHeading = (item: { children?: unknown } | null): boolean =>
    typeof item === 'string' || Array.isArray(item?.children)
  if (Array.isArray(headings) && headings.every(isHeading)) return
  const reason = 'expected an outline, such as the "toc" of a result, or an array of heading IDs'
  throw new TocsmithError('invalid-input', reason)
}

/** Refuse a place that has nothing to scroll: a server, or a document from `DOMParser`. */
export function checkWindow(node: Node | undefined): void {
  if (node && documentOf(node).defaultView) return
  const reason = 'following the reader needs a window; call this in a browser, or pass "container"'
  throw new TocsmithError('invalid-input', reason)
}

/**
 * Call `onChange` with the ID of the heading whose section is being read whenever that changes,
 * and with `undefined` on going back above the first. Returns the function that stops it.
 */
export function watchActiveHeading(
  headings: Headings,
  onChange: (id: string | undefined) => void,
  options?: SpyOptions,
): () => void {
  checkHeadings(headings)
  if (typeof onChange !== 'function') {
    throw new TocsmithError(
      'invalid-input',
      'watchActiveHeading takes a function after the outline',
    )
  }
  const settings = checkOptions(options, spyChecks)
  checkWindow(settings.container ?? globalThis.document)
  let last: string | undefined
  return spy(
    idsOf(headings),
    ([active]) => {
      if (active === last) return
      last = active
      guarded(() => onChange(active))
    },
    settings,
  )
}
