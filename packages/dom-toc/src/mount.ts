import type { Entry, SidebarOptions } from '@tocsmith/core'
import { buildNav } from '@tocsmith/core/adapter'
import { watchDeepLinks, type DeepLinks } from './deep-link.js'
import type { FollowOptions } from './follow.js'
import { documentOf, scrollerOf } from './layout.js'

export interface MountedToc {
  /** What the list shows now. */
  readonly outline: Entry[]
  /** Read the headings again, after the content has changed. */
  refresh(): void
  /** Remove the list and stop following. The headings keep their IDs. */
  destroy(): void
}

/** Add to `target` a list of the headings that `read` finds, and make it follow the reader. */
export function mount(
  target: Element,
  options: SidebarOptions & FollowOptions,
  read: (page: Document) => Entry[],
  follow: (nav: Element, options: FollowOptions) => () => void,
): MountedToc {
  const page = documentOf(options.container ?? target)
  let outline: Entry[] = []
  let nav: Element | undefined
  let stop: (() => void) | undefined
  let deepLinks: DeepLinks | undefined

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

  function refresh(): void {
    const before = JSON.stringify(outline)
    outline = read(page)
    const returnToPlace = nav && notePlace(nav)
    stop?.()
    const old = nav?.parentNode === target ? nav : null
    if (!old || JSON.stringify(outline) !== before) {
      const next = buildNav(outline, options, create)
      if (next) target.insertBefore(next, old)
      nav?.remove()
      nav = next
    }
    // A document with no window, such as one from `DOMParser`, has no reader to follow.
    if (!page.defaultView) return
    stop = nav && follow(nav, options)
    if (nav) returnToPlace?.(nav)
    deepLinks ??= watchDeepLinks(page, options.updateHash)
    deepLinks.land()
  }

  refresh()
  return {
    get outline() {
      return outline
    },
    refresh,
    destroy() {
      stop?.()
      deepLinks?.stop()
      nav?.remove()
      stop = deepLinks = nav = undefined
    },
  }
}

/** Note where the reader is in a list. Returns the function that puts them there in another. */
function notePlace(old: Element): (nav: Element) => void {
  const boxOf = (nav: Element): Element | undefined => scrollerOf(nav.querySelector('li')!)
  const currentIn = (nav: Element): unknown =>
    nav.querySelector<HTMLAnchorElement>('[aria-current]')?.hash
  const focused = old.querySelector<HTMLAnchorElement>(':focus')
  const isOpen = old.querySelector('[open]')
  const scrollTop = boxOf(old)?.scrollTop
  const current = currentIn(old)

  return (nav) => {
    if (isOpen) nav.querySelector('details')!.open = true
    // The summary has no `hash`, and so matches the new summary.
    const stops = [...nav.querySelectorAll<HTMLAnchorElement>('a,summary')]
    if (focused) stops.find(({ hash }) => hash === focused.hash)?.focus({ preventScroll: true })
    // When another link has become current, the list has moved to show that one.
    const box = currentIn(nav) === current && boxOf(nav)
    if (box) box.scrollTop = scrollTop ?? 0
  }
}
