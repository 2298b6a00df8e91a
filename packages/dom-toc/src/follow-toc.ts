import { TocsmithError } from '@tocsmith/core'
import { aFunction, aPositiveInteger, checkOptions, type Checks } from '@tocsmith/core/adapter'
import { isElement } from '@tocsmith/html-rules/dom'
import { documentOf, revealCurrent, targetOf } from './layout.js'
import { idOfHash, spy, type SpyOptions } from './spy.js'
import { checkWindow, spyChecks } from './watch.js'

export interface FollowOptions extends SpyOptions {
  /**
   * How many levels of the list always show. Deeper lists get `data-collapse`, which the
   * stylesheet folds away unless the reader or the keyboard is in their branch.
   * @default Infinity
   */
  collapseDepth?: number
  /** Called with the active heading's ID, or `undefined`, when it changes. */
  onChange?: (id: string | undefined) => void
}

export const followChecks: Checks<FollowOptions> = {
  ...spyChecks,
  collapseDepth: aPositiveInteger,
  onChange: aFunction,
}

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
  return follow(nav, settings)
}

/** `followToc` for options that are already checked. */
export function follow(nav: Element, options: FollowOptions): () => void {
  const { collapseDepth = Infinity, offset, onChange } = options
  const container = options.container ?? nav.ownerDocument
  const page = documentOf(container)
  const links = new Map<string, Element>()
  for (const link of nav.querySelectorAll('a[href^="#"]')) {
    const id = idOfHash(link.getAttribute('href')!, (raw) => targetOf(page, raw))
    if (!links.has(id)) links.set(id, link)
  }
  const collapsed = listsBelow(nav, collapseDepth)
  for (const list of collapsed) list.setAttribute('data-collapse', '')

  let current: Element | undefined
  function mark(id: string | undefined): void {
    current?.removeAttribute('aria-current')
    current = id ? links.get(id) : undefined
    current?.setAttribute('aria-current', 'location')
    revealCurrent(nav, id)
    onChange?.(id)
  }

  const stop = spy([...links.keys()], mark, { container, offset })
  return () => {
    stop()
    current?.removeAttribute('aria-current')
    for (const list of collapsed) list.removeAttribute('data-collapse')
  }
}

/** The lists nested deeper than `depth`, except under an item that has no link to open it with. */
function listsBelow(nav: Element, depth: number): Element[] {
  const depths = new Map<Element | null | undefined, number>()
  return [...nav.querySelectorAll('li > ul, li > ol')].filter((list) => {
    const item = list.parentElement!
    const own = (depths.get(item.parentElement) ?? 1) + 1
    depths.set(list, own)
    return own > depth && !list.contains(item.querySelector('a'))
  })
}
