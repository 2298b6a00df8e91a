import { TocsmithError } from '@tocsmith/core'
import { aBoolean, aFunction, aPositiveInteger, checkOptions } from '@tocsmith/core/adapter'
import type { Checks } from '@tocsmith/core/adapter'
import { isElement } from '@tocsmith/html-rules/dom'
import type { FollowOptions } from './follow.js'
import { followWithMargins } from './margins.js'
import { checkWindow, spyChecks } from './watch.js'

// A bundler keeps an unused object that has a spread in it, but drops a pure call.
export const followChecks: Checks<FollowOptions> = /* @__PURE__ */ Object.assign(
  { collapseDepth: aPositiveInteger, inView: aBoolean, onChange: aFunction },
  spyChecks,
)

/** `caller` names the function in the error. */
export function checkElement(element: unknown, caller: string): asserts element is Element {
  if (isElement(element)) return
  const reason = `${caller} takes an element; check that your document.querySelector() found one`
  throw new TocsmithError('invalid-input', reason)
}

/**
 * Make a list that is already in the page follow the reader: the current link gets `aria-current`
 * and is kept in view. Returns the function that stops it.
 */
export function followToc(nav: Element, options?: FollowOptions): () => void {
  checkElement(nav, 'followToc')
  const settings = checkOptions(options, followChecks)
  checkWindow(settings.container ?? nav)
  return followWithMargins(nav, settings)
}
