import { isObject, percentDecode } from '@tocsmith/core/internal'
import { withoutStega } from './stega.js'

/** The in-page links of a text block, each as it is written: `#opening-hours`. */
export function fragmentLinksOf({ markDefs, children }: Record<string, unknown>): Set<string> {
  // An annotation can outlive its text, and is then no link on the page.
  const used = new Set(objectsOf(children).flatMap(({ marks }) => [marks].flat().map(withoutStega)))
  const addresses = objectsOf(markDefs)
    .filter(({ _key }) => used.has(withoutStega(_key)))
    .map(({ href, url }) => withoutStega(href ?? url).trim())
  return new Set(addresses.filter((address) => address.startsWith('#')))
}

/** Whether a browser finds a place for `link` on a page that has `ids`. */
export function lands(link: string, ids: ReadonlySet<string | undefined>): boolean {
  // What follows `:~:` is text for the browser to search for.
  const fragment = link.slice(1).split(':~:', 1)[0]!
  const decoded = percentDecode(fragment)
  return ids.has(fragment) || ids.has(decoded) || /^(top)?$/i.test(decoded)
}

function objectsOf(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.filter(isObject) : []
}
