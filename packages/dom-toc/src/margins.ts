import { guarded } from '@tocsmith/core/adapter'
import { idOfHash } from './address.js'
import { follow, type FollowOptions } from './follow.js'
import { documentOf, HEADINGS, styleOf, targetOf, toPixels, topOf } from './layout.js'

/** `follow`, with links that heed a heading's scroll margin wherever its ID is. */
export function followWithMargins(nav: Element, options: FollowOptions): () => void {
  const page = documentOf(options.container ?? nav)
  const targets = (): (Element | null)[] =>
    [...nav.querySelectorAll('a')].map(({ hash = '' }) => targetOf(page, idOfHash(hash, page)))
  let takeBack = lendMargins(targets())
  // A media query may have changed the margins since.
  function renew(): void {
    takeBack()
    takeBack = lendMargins(targets())
  }
  nav.addEventListener('click', renew, true)
  const stop = follow(nav, { ...options, onChange: (id) => guarded(() => options.onChange?.(id)) })
  return () => {
    stop()
    nav.removeEventListener('click', renew, true)
    takeBack()
  }
}

const marginOf = (element: Element): number => toPixels(styleOf(element).scrollMarginTop, 0)

/**
 * A browser heeds only the `scroll-margin-top` of the element that has the ID. Where that is a
 * section around the heading or an anchor inside it, give it the margin that puts the heading
 * where the heading's own would. Returns the function that takes the margins back.
 */
function lendMargins(targets: readonly (Element | null)[]): () => void {
  // All is measured before anything is written, since each write would force a new layout.
  const loans = targets.flatMap((target) => {
    const heading = target?.closest(HEADINGS) ?? target?.querySelector(HEADINGS)
    if (!target || !heading || marginOf(target) || !marginOf(heading)) return []
    const margin = marginOf(heading) + topOf(target) - topOf(heading)
    return margin > 0 ? { style: (target as HTMLElement).style, margin } : []
  })
  for (const { style, margin } of loans) style.scrollMarginTop = `${margin}px`
  return () => {
    for (const { style } of loans) style.scrollMarginTop = ''
  }
}
