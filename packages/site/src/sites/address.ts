// URLs on a site that has a public address, or a stand-in for one.
import { percentDecode } from '@tocsmith/formats/internal'
import type { Missing, SiteLink } from './site.js'

/** Where a site is served. `base` has a slash at each end. */
export interface PublicAddress {
  origin: string
  base: string
}

const NOWHERE = 'https://site.invalid'

/** From `https://example.org/docs`, or from a base path alone. */
export function toPublicAddress(url = '/'): PublicAddress {
  const parsed = URL.canParse(url, NOWHERE) ? new URL(url, NOWHERE) : new URL(NOWHERE)
  const origin = /^https?:/.test(parsed.protocol) ? parsed.origin : NOWHERE
  return { origin, base: percentDecode(parsed.pathname).replace(/\/?$/, '/') }
}

/** The URL of `address`, which is decoded and starts at the site's root. */
export function urlOf({ origin, base }: PublicAddress, address: string): string {
  return origin + encodePath(base + address.slice(1))
}

/** A decoded path, so written that the URL parser gives it back. */
export function encodePath(path: string): string {
  return path.replace(/[%?#\\]/g, encodeURIComponent)
}

/**
 * Where `link` leads from the page at the URL `from`: the decoded path from the host's root.
 * Nothing if that is another host.
 */
export function pathOnHost(
  link: string,
  from: string,
  { origin }: PublicAddress,
): string | undefined {
  let url: URL
  try {
    url = new URL(link, from)
  } catch {
    return undefined
  }
  const isOwn =
    /^https?:$/.test(url.protocol) && url.host === origin.slice(origin.indexOf('//') + 2)
  return isOwn ? percentDecode(url.pathname) : undefined
}

/** An address or a link's path, up to and with its last slash. */
export function folderOf(address: string): string {
  return address.slice(0, address.lastIndexOf('/') + 1)
}

/** A link to `path` on the host lacks the base of the site that has the page. */
export function forgottenBase(link: SiteLink, path: string, { base }: PublicAddress): Missing {
  const repair = link.path === path ? base + path.slice(1) : undefined
  return { outcome: 'missing', target: path, noun: 'page', isPage: true, repair }
}
