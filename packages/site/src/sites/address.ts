// URLs on a site that has a public address, or a stand-in for one.
import { percentDecode } from '@tocsmith/formats/internal'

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

/** The address on the site for a path on its host; nothing for one outside its base. */
export function withoutBase(path: string, { base }: PublicAddress): string | undefined {
  return `${path}/`.startsWith(base) ? path.slice(base.length - 1) || '/' : undefined
}
