import type { Entry } from '@tocsmith/core'
import { flatten, toHref } from '@tocsmith/core/adapter'
import { idOfHash, isInPage, TOP, withoutHash } from './address.js'
import { documentOf, isRendered, scrollerOf, styleOf, targetOf, toPixels, topOf } from './layout.js'

export interface SpyOptions {
  /**
   * How many pixels before the place where a link would put it a heading becomes active. That
   * place already allows for `scroll-padding-top` and `scroll-margin-top`.
   * @default 32
   */
  offset?: number
  /**
   * The element that scrolls the headings, or the document in which to look for it.
   * @default document
   */
  container?: Element | Document | null
  /**
   * Put the active heading in the address when the reader stops scrolling. The history gains no
   * entry.
   * @default false
   */
  updateHash?: boolean
}

/** An outline, or the IDs of its headings in document order. */
export type Headings = readonly Entry[] | readonly string[]

/** Where the reader is: the active heading, then every section on the screen if that is asked for. */
export type Position = [active?: string, ...inView: string[]]

/** What has sent the page on its way to a heading. */
type Journey = 'link' | 'url'

/**
 * A page that has been still for this many frames has finished scrolling. A timer would not do:
 * it runs out while a busy or background page has had no chance to move.
 */
const SETTLE_FRAMES = 20

/** Positions are fractional under zoom, so this many pixels off counts as there. */
const SLACK = 2

/** A gap has no ID, and is left out. */
export function idsOf(headings: Headings): string[] {
  return headings
    .flatMap((item) => (typeof item === 'string' ? item : flatten([item]).map(({ id }) => id)))
    .filter((id) => id)
}

/**
 * Call `onChange` with the reader's position, at once and whenever it changes. `ids` may start
 * with `TOP`. There are no checks here, so that a production bundle can leave them out.
 */
export function spy(
  ids: readonly string[],
  onChange: (position: Position) => void,
  { offset = 32, container, updateHash, inView }: SpyOptions & { inView?: boolean },
): () => void {
  const page = documentOf(container ?? document)
  const given = container === page ? null : (container as Element | null)
  const view = page.defaultView!
  const { location } = page
  const find = (id: string): Element | null => targetOf(page, id)
  const listening = new view.AbortController()
  const { signal } = listening
  let box: Element | undefined
  let position: Position
  let frame: number | undefined
  let framesLeft = 0
  // The address's fragment as it was last seen. A router changes it with no event.
  let hash = ''
  // The heading that a link or the URL asked for. It wins for as long as the page rests where
  // the request put it, so every way of scrolling releases it, not just those that send events.
  let wanted = TOP
  let restingAt: number | undefined
  // Set while the page may be on its way there. A link's heading shows at once; the URL's does
  // not, since a reload may restore some other position.
  let journey: Journey | undefined

  function locate(): Position {
    // Elements are looked up afresh, as a router may have replaced them.
    const shown = ids.filter((id) => id === TOP || isRendered(find(id)))
    const last = shown.at(-1)
    if (!last) return []
    box = given ?? scrollerOf(find(shown[0] || shown[1]!)!, find(last)!)
    const inner = box !== page.scrollingElement && box
    const { scrollTop, scrollHeight, clientHeight } = box ?? page.scrollingElement!
    const edge = inner ? topOf(inner) + inner.clientTop : 0
    const padding = toPixels(styleOf(inner || page.documentElement).scrollPaddingTop, clientHeight)
    const range = scrollHeight - clientHeight
    const remaining = range - scrollTop

    /** How far the page must scroll to put the heading where a link to it would. */
    function distanceTo(id: string): number {
      if (id === TOP) return -scrollTop
      const target = find(id)!
      const top = topOf(target) - edge - padding
      // Styles are slow to read, and a margin decides nothing more than two screens away.
      if (Math.abs(top) > 2 * clientHeight) return top
      return top - toPixels(styleOf(target).scrollMarginTop, 0)
    }

    function activeHeading(): string | undefined {
      if (shown.includes(wanted)) {
        if (Math.abs(Math.max(-scrollTop, Math.min(distanceTo(wanted), remaining))) < SLACK) {
          restingAt = scrollTop
          journey = undefined
        }
        if (scrollTop === restingAt || journey === 'link') return wanted
      }
      if (!journey) ask(TOP)
      // The closing headings cannot rise to the line, so over the last screenful of scrolling the
      // line comes down to meet them. Each has its turn, and the last has it at the end.
      const shortfall = Math.max(0, distanceTo(last!) - offset - (remaining - SLACK))
      const progress =
        scrollTop && Math.max(0, 1 - (remaining - SLACK) / Math.min(range, clientHeight))
      // The nearest and not the last: a side column can come late in the source and stand high.
      let nearest: string | undefined
      let best = -Infinity
      for (const id of shown) {
        const distance = distanceTo(id)
        if (distance > offset + shortfall * progress || distance <= best) continue
        nearest = id
        best = distance
      }
      return nearest
    }

    /** A section is on the screen from when its heading comes in until the next is at the line. */
    const isInView = (id: string, index: number): boolean =>
      (id === TOP || topOf(find(id)!) < edge + clientHeight) &&
      (id === last || distanceTo(shown[index + 1]!) > offset)

    return [activeHeading(), ...(inView ? shown.filter(isInView) : [])]
  }

  function ask(id: string, by?: Journey): void {
    wanted = id
    journey = by
    restingAt = undefined
  }

  function measure(): void {
    const before = JSON.stringify(position)
    position = locate()
    if (JSON.stringify(position) !== before) onChange(position)
  }

  function settle(): void {
    if (signal.aborted) return
    frame = --framesLeft && view.requestAnimationFrame(settle)
    if (frame) return
    // The address of a journey stays: it may name something finer than a section.
    const mayWrite = updateHash && !journey && hash === location.hash
    journey = undefined
    // This second look also catches what a click changes later, such as the open tab.
    measure()
    const [active] = position
    if (mayWrite && active !== lastStop) {
      view.history.replaceState(
        view.history.state,
        '',
        withoutHash(page.URL) + (active ? toHref(active) : ''),
      )
      hash = location.hash
    }
    lastStop = active
  }

  function update(event?: Event): void {
    const link = event?.type === 'click' && linkOfClick(event as MouseEvent)
    if (link || hash !== location.hash) {
      hash = location.hash
      // Only a click promises a scroll. Another list's `updateHash` also changes the address.
      ask(idOfHash(link ? link.hash : hash, page), link ? 'link' : (journey ?? 'url'))
      // A browser takes a bare `#` to the top of the page alone, not of a scroller in it.
      if (link && wanted === TOP && ids[0] === TOP) box?.scrollTo(0, 0)
    }
    framesLeft = SETTLE_FRAMES
    // jsdom has no frames, and nothing in it scrolls.
    frame ||= view.requestAnimationFrame?.(settle)
    measure()
  }

  // Capturing on the window hears every scroller, since `scroll` and `toggle` do not bubble.
  const options = { capture: true, signal }
  for (const type of ['scroll', 'resize', 'click', 'hashchange', 'toggle']) {
    view.addEventListener(type, update, options)
  }
  // Only a scroller in a shadow tree keeps its events from the window.
  given?.addEventListener('scroll', update, options)
  // Late images and fonts move headings without a scroll. jsdom has no such observer.
  const observer = view.ResizeObserver && new view.ResizeObserver(() => update())
  observer?.observe(page.documentElement)
  update()
  // The heading that was active when the page was last at rest.
  let [lastStop] = position!

  return () => {
    listening.abort()
    observer?.disconnect()
  }
}

/** The link of a click that leads to a place in this page and this tab. */
function linkOfClick(click: MouseEvent): HTMLAnchorElement | undefined {
  const link = (click.target as Element).closest?.('a')
  const isNewTab = click.ctrlKey || click.metaKey || click.shiftKey || link?.target === '_blank'
  if (link && !isNewTab && isInPage(link)) return link
}
