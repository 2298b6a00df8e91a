import { idOfHash, withoutHash } from './address.js'
import { scrollerOf, targetOf } from './layout.js'

export interface DeepLinks {
  /** Call it whenever the headings have been read. */
  land(): void
  stop(): void
}

/**
 * A browser looks for the address's fragment only while the page loads. This goes there when the
 * element or its ID comes later, unless the reader has gone elsewhere in the meantime.
 */
export function watchDeepLinks(page: Document, isHashOurs?: boolean): DeepLinks {
  const view = page.defaultView!
  const address = (): string => (isHashOurs ? withoutHash(page.URL) : page.URL)
  // An address that differs from this one was pushed by a router: links and the Back button
  // send `popstate`, and the browser scrolls for those itself.
  let settled = address()
  let known = new WeakSet<Element>()
  const settle = (): void => void (settled = address())
  view.addEventListener('popstate', settle)

  return {
    land() {
      const target = targetOf(page, idOfHash(view.location.hash, page))
      if (target) {
        const hasScrolled = (scrollerOf(target) ?? page.scrollingElement)?.scrollTop
        const isDue = !known.has(target) && (settled !== address() || !hasScrolled)
        // jsdom cannot scroll.
        if (isDue) target.scrollIntoView?.({ behavior: 'instant' })
        settle()
      }
      known = new WeakSet(page.querySelectorAll('[id],[name]'))
    },
    stop: () => view.removeEventListener('popstate', settle),
  }
}
