import { hasLinks } from '@tocsmith/formats/internal'
import { keyOf } from '../address-key.js'
import { Files } from '../files.js'
import type { SiteRules } from '@tocsmith/profiles'

/** The pages of a generated site, by address. */
export interface Routes {
  /** The files that are pages, or parts of pages. */
  sources: ReadonlySet<string>
  /** Where a browser shows each page. */
  addresses: string[]
  /** The file whose page or alias is at `address`. */
  pageAt(address: string): string | undefined
  /** The address of a page that differs from `address` only in letter case. */
  inOtherCase(address: string): string | undefined
}

/** The files that `rules` make pages of, or include in pages. */
export async function pagesOf(files: Files, rules: SiteRules): Promise<string[]> {
  const pages: string[] = []
  for (const path of new Set(rules.content.flatMap((folder) => files.under(folder)))) {
    if (hasLinks(path) && ((await rules.owns?.(path)) ?? true)) pages.push(path)
  }
  return pages
}

export async function readRoutes(files: Files, rules: SiteRules): Promise<Routes> {
  const pages = new Map<string, string>()
  const aliases = new Map<string, string>()
  const addresses: string[] = []
  const sources = new Set(await pagesOf(files, rules))
  for (const path of sources) {
    const [own, ...others] = await rules.addressesOf(path)
    if (own !== undefined && !pages.has(keyOf(own))) pages.set(keyOf(own), path)
    if (own !== undefined) addresses.push(own)
    for (const alias of others) aliases.set(keyOf(alias), path)
  }
  let folded: Map<string, string> | undefined
  return {
    sources,
    addresses,
    pageAt: (address) => pages.get(keyOf(address)) ?? aliases.get(keyOf(address)),
    inOtherCase(address) {
      folded ??= new Map([...pages.keys()].map((key) => [key.toLowerCase(), key]))
      return folded.get(keyOf(address).toLowerCase())
    },
  }
}
