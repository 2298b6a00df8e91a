// The two sides of a redirect: an address from the site's root, with or without a fragment.
import { findLanguage, isAnyPage, isHtml, percentDecode } from '@tocsmith/formats/internal'
import { keyOf } from '../address-key.js'

export interface Place {
  /** Decoded. */
  page: string
  /** As written, since an ID may itself hold a `%`. Empty for the page as a whole. */
  id: string
}

export function toPlace(address: string): Place {
  const hash = address.indexOf('#')
  if (hash < 0) return { page: percentDecode(address), id: '' }
  return { page: percentDecode(address.slice(0, hash)), id: address.slice(hash + 1) }
}

/** The same for all spellings of one place. */
export function keyOfPlace({ page, id }: Place): string {
  return `${keyOf(page)}#${percentDecode(id)}`
}

/** Whether `page` is a source file as a repository shows it, and so no address of a website. */
export function isSourceAddress(page: string): boolean {
  const language = findLanguage({ path: page })
  return !!language && isAnyPage(language) && !isHtml(language)
}

/** Why `address` is no address on the site. */
export function flawOf(address: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address))
    return "names a scheme or a host; a redirect stays on its site, so start at the site's root"
  if (!address.startsWith('/')) return `must start with "/", at the site's root`
  if (/^[^#]*\?/.test(address)) return 'has a query, which a static site cannot answer'
  const { page, id } = toPlace(address)
  if (/\p{Cc}/u.test(page + id)) return 'has a control character'
  if (/\p{Cs}/u.test(address)) return 'has half of a surrogate pair'
  if (page.includes('\\')) return 'has a backslash; write "/"'
  if (/\/\/|\/\.\.?(\/|$)/.test(page)) return 'has an empty step, or a "." or ".."'
  return undefined
}
