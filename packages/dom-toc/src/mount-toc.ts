import type { Entry, NavOptions } from '@tocsmith/core'
import { buildNav, checkOptions, commonChecks, navChecks } from '@tocsmith/core/adapter'
import { selectorChecks } from '@tocsmith/html-rules'
import { outlineDom, type AddIdsOptions } from './add-ids.js'
import { checkElement, follow, followChecks, type FollowOptions } from './follow-toc.js'
import { documentOf } from './layout.js'

export interface MountOptions extends AddIdsOptions, NavOptions, FollowOptions {}

export interface MountedToc {
  /** What the list shows now. */
  readonly outline: Entry[]
  /** Read the headings again, after the content has changed. */
  refresh(): void
  /** Remove the list and stop following. The headings keep their IDs. */
  destroy(): void
}

/** Give the page's headings IDs, and add to `target` a list of them that follows the reader. */
export function mountToc(target: Element, options?: MountOptions): MountedToc {
  checkElement(target, 'mountToc')
  const checks = { ...commonChecks, ...selectorChecks, ...navChecks, ...followChecks }
  const settings = checkOptions(options, checks)
  const page = documentOf(settings.container ?? target)
  let outline: Entry[] = []
  let nav: Element | undefined
  let stop: (() => void) | undefined

  function create(
    tag: string,
    attributes: Record<string, string>,
    children: (Element | string)[],
  ): Element {
    const element = target.ownerDocument.createElement(tag)
    for (const name in attributes) element.setAttribute(name, attributes[name]!)
    // One by one: spreading a long list's items would overflow the stack.
    for (const child of children) element.append(child)
    return element
  }

  function destroy(): void {
    stop?.()
    nav?.remove()
    stop = nav = undefined
  }

  function refresh(): void {
    outline = outlineDom(page, settings)
    const next = buildNav(outline, settings, create)
    if (next) target.insertBefore(next, nav?.parentNode === target ? nav : null)
    destroy()
    nav = next
    // A document with no window, such as one from `DOMParser`, has no reader to follow.
    if (nav && page.defaultView) stop = follow(nav, settings)
  }

  refresh()
  return {
    get outline() {
      return outline
    },
    refresh,
    destroy,
  }
}
