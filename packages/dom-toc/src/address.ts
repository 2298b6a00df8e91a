// How addresses and links name the places of a page.
import { targetOf } from './layout.js'

/** In place of an ID: the top of the page, where a bare `#` leads. */
export const TOP = ''

export const withoutHash = (address: string): string => address.split('#')[0]!

/** The ID that a URL fragment names. Like a browser, try it raw and then decoded. */
export function idOfHash(hash: string, page: Document): string {
  const raw = hash.slice(1)
  try {
    return targetOf(page, raw) ? raw : decodeURIComponent(raw)
  } catch {
    return raw
  }
}

/** Whether `link` leads to a place in its own page. An SVG link has no `href` of this kind. */
export const isInPage = (link: HTMLAnchorElement): boolean =>
  `${link.href}`.startsWith(`${withoutHash(link.ownerDocument.URL)}#`)

/** What must go before a `#` to stay on `page`: under a `<base>`, the page's own address. */
export const pathOf = (page: Document): string =>
  page.querySelector('base[href]') ? withoutHash(page.URL) : ''
