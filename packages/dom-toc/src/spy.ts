import type { Entry } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { documentOf, isRendered, scrollerOf, styleOf, targetOf, topOf } from './layout.js'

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
}

/** An outline, or the IDs of its headings in document order. */
export type Headings = readonly Entry[] | readonly string[]

/**
 * A page that has been still for this many frames has finished scrolling. A timer would not do:
 * it runs out while a busy or background page has had no chance to move.
 */
const SETTLE_FRAMES = 20

export function idsOf(headings: Headings): string[] {
  return headings.flatMap((item) =>
    typeof item === 'string' ? item : flatten([item]).map(({ id }) => id),
  )
}

/** The ID that a URL fragment names. Like a browser, try it raw and then decoded. */
export function idOfHash(hash: string, isId: (id: string) => unknown): string {
  const raw = hash.slice(1)
  try {
    return isId(raw) ? raw : decodeURIComponent(raw)
  } catch {
    return raw
  }
}

/** `watchActiveHeading` without its checks, which a component's production bundle leaves out. */
export function spy(
  ids: readonly string[],
  onChange: (id: string | undefined) => void,
  { offset = 32, container }: SpyOptions,
): () => void {
  const page = documentOf(container ?? document)
  const given = container === page ? null : (container as Element | null)
  const view = page.defaultView!
  const find = (id: string): Element | null => targetOf(page, id)
  let active: string | undefined
  let frame: number | undefined
  let framesLeft = 0
  // The heading that a link or the URL asked for. It wins for as long as the page rests where
  // the request put it, so every way of scrolling releases it, not just those that send events.
  let wanted = idOfHash(view.location.hash, find)
  let restingAt: number | undefined
  // Set while the page may be on its way there. A link's heading shows at once; the URL's does
  // not, since a reload may restore some other position.
  let journey: 'link' | 'url' | undefined = 'url'

  function locate(): string | undefined {
    // Elements are looked up afresh, as a router may have replaced them.
    const shown = ids.filter((id) => isRendered(find(id)))
    const last = shown.at(-1)
    if (!last) return
    const box = given ?? scrollerOf(find(shown[0]!)!, find(last)!)
    const inner = box !== page.scrollingElement && box
    const { scrollTop, scrollHeight, clientHeight } = box ?? page.scrollingElement!
    const padding = styleOf(inner || page.documentElement).scrollPaddingTop
    const line = (inner ? topOf(inner) + inner.clientTop : 0) + toPixels(padding, clientHeight)
    const remaining = scrollHeight - clientHeight - scrollTop

    /** How far the page must scroll to put the heading where a link to it would. */
    function distanceTo(id: string): number {
      const target = find(id)!
      const top = topOf(target) - line
      // Styles are slow to read, and a margin decides nothing more than a screen away.
      return Math.abs(top) > clientHeight ? top : top - toPixels(styleOf(target).scrollMarginTop, 0)
    }

    if (shown.includes(wanted)) {
      // Positions are fractional under zoom, hence the two pixels of slack.
      if (Math.abs(Math.max(-scrollTop, Math.min(distanceTo(wanted), remaining))) < 2) {
        restingAt = scrollTop
        journey = undefined
      }
      if (scrollTop === restingAt || journey === 'link') return wanted
    }
    if (!journey) wanted = ''
    if (scrollTop > 0 && remaining < 2) return last
    // The nearest and not the last: a side column can come late in the source and stand high.
    let nearest: string | undefined
    let best = -Infinity
    for (const id of shown) {
      const distance = distanceTo(id)
      if (distance > offset || distance <= best) continue
      nearest = id
      best = distance
    }
    return nearest
  }

  function measure(): void {
    if (active !== (active = locate())) onChange(active)
  }

  function settle(): void {
    frame = --framesLeft && view.requestAnimationFrame(settle)
    if (frame) return
    journey = undefined
    // This second look also catches what a click changes later, such as the open tab.
    measure()
  }

  function update(event?: Event): void {
    const hash =
      event?.type === 'hashchange'
        ? view.location.hash
        : event?.type === 'click' && hashOfClick(event as MouseEvent)
    if (hash) {
      wanted = idOfHash(hash, find)
      restingAt = undefined
      journey = 'link'
    }
    framesLeft = SETTLE_FRAMES
    // jsdom has no frames, and nothing in it scrolls.
    frame ||= view.requestAnimationFrame?.(settle)
    measure()
  }

  // Capturing on the window hears every scroller, since `scroll` and `toggle` do not bubble.
  const events = ['scroll', 'resize', 'click', 'hashchange', 'toggle']
  for (const type of events) view.addEventListener(type, update, true)
  // Only a scroller in a shadow tree keeps its events from the window.
  given?.addEventListener('scroll', update)
  // Late images and fonts move headings without a scroll. jsdom has no such observer.
  const observer = view.ResizeObserver && new view.ResizeObserver(() => update())
  observer?.observe(page.documentElement)
  update()

  return () => {
    for (const type of events) view.removeEventListener(type, update, true)
    given?.removeEventListener('scroll', update)
    observer?.disconnect()
    if (frame) view.cancelAnimationFrame(frame)
  }
}

/** The fragment that a click leads to in this tab. A router may follow it with no `hashchange`. */
function hashOfClick({ ctrlKey, metaKey, shiftKey, target }: MouseEvent): string | undefined {
  return ctrlKey || metaKey || shiftKey ? '' : (target as Element).closest?.('a')?.hash
}

/** A computed length, which is `auto`, pixels, a percentage of `whole`, or a `calc()` of both. */
function toPixels(length: string, whole: number): number {
  let pixels = 0
  for (const term of length.replace('- ', '-').match(/-?[\d.]+%?/g) ?? []) {
    pixels += parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1)
  }
  return pixels
}
