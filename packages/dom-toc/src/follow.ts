import { idOfHash, isInPage, pathOf } from './address.js'
import { closeWhenDone } from './details.js'
import { documentOf, revealCurrent } from './layout.js'

import { spy, type Position, type SpyOptions } from './spy.js'

export interface FollowOptions extends SpyOptions {
  /**
   * How many levels of the list always show. Deeper lists get `data-collapse`, which the
   * stylesheet folds away unless the reader or the keyboard is in their branch.
   * @default Infinity
   */
  collapseDepth?: number
  /**
   * Give `data-in-view` to the link of every section that is on the screen.
   * @default false
   */
  inView?: boolean
  /** Called with the active heading's ID, or `undefined`, when it changes. */
  onChange?: (id: string | undefined) => void
}

/** `followToc` for options that are already checked. */
export function follow(nav: Element, options: FollowOptions): () => void {
  const page = documentOf(options.container ?? nav)
  // The links that are written as a fragment alone, each with that fragment.
  const bare = new Map<HTMLAnchorElement, string>()
  const links = new Map<string, Element>()
  for (const link of nav.querySelectorAll('a')) {
    const href = link.getAttribute('href')
    if (href?.[0] === '#') bare.set(link, href)
    else if (!isInPage(link)) continue
    const id = idOfHash(bare.get(link) ?? link.hash, page)
    // Only a first link stands for the top of the page. A later one is a "back to top".
    if (id ? !links.has(id) : !links.size) links.set(id, link)
  }
  const ids = [...links.keys()]
  const collapsed = listsBelow(nav, options.collapseDepth)
  const summary = nav.querySelector('.toc-current')
  const details = summary?.closest('details')

  const listening = new page.defaultView!.AbortController()
  const { signal } = listening
  let active: string | undefined
  const reveal = (): void => revealCurrent(nav, active || ids[1])

  function mark([next, ...inView]: Position): void {
    for (const [id, link] of links) link.toggleAttribute('data-in-view', inView.includes(id))
    if (next === active) return
    links.get(active!)?.removeAttribute('aria-current')
    active = next
    const current = links.get(active!)
    current?.setAttribute('aria-current', 'location')
    if (summary) summary.textContent = current?.textContent ?? ''
    reveal()
    // The top of the page is no heading.
    if (!signal.aborted) options.onChange?.(active || undefined)
  }

  /** Keep the links on this page under a `<base>`. A router may change the address at any time. */
  function aim(path: string): void {
    for (const [link, href] of bare) link.setAttribute('href', path + href)
  }

  for (const type of ['click', 'keydown', 'focusout']) {
    details?.addEventListener(type, closeWhenDone, { signal })
  }
  details?.addEventListener('toggle', reveal, { signal })
  nav.addEventListener('click', () => aim(pathOf(page)), { capture: true, signal })
  aim(pathOf(page))
  for (const list of collapsed) list.setAttribute('data-collapse', '')
  const stop = spy(ids, mark, { container: page, ...options })

  return () => {
    stop()
    listening.abort()
    mark([])
    aim('')
    for (const list of collapsed) list.removeAttribute('data-collapse')
  }
}

/** The lists nested deeper than `depth`, except under an item that has no link to open it with. */
function listsBelow(nav: Element, depth = 99): Element[] {
  // No list is 99 deep, and `Infinity` cannot be written as a selector.
  const lists = nav.querySelectorAll(`:scope${' li'.repeat(Math.min(depth, 99))}>:is(ul,ol)`)
  return [...lists].filter((list) => !list.contains(list.parentElement!.querySelector('a')))
}
