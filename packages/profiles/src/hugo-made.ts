// What Hugo makes without a Markdown file of its own: lists, feeds, bundles' files and adapters' pages.
import { dirname, join, posix } from 'node:path'
import type { SiteFiles } from './config/files.js'
import { addressIn, isAsset, toAddress } from './addresses.js'
import { asList, asTable, asTexts, at } from './config/values.js'
import type { Pages } from './hugo-pages.js'
import { sectionOf, type Routes } from './hugo-routes.js'
import type { HugoSite } from './hugo-site.js'

const madeFiles =
  /\/(?:index\.(?!html|md)\w+|sitemap\.xml|robots\.txt|llms\.txt|404\.html|page\/\d+\/?)$/

/** Gives the profile's `isMade`. It goes through all the pages once. */
export async function findMade(
  site: HugoSite,
  pages: Pages,
  routes: Routes,
  files: SiteFiles,
): Promise<(address: string) => boolean> {
  const { options, roots, mounts, languages, mainLanguage } = site
  if (await routes.hasUnknownTokens()) return () => true
  const prefixes = [mainLanguage, ...languages].map((language) => routes.prefixOf(language))
  const inEachLanguage = (names: string[]): string[] =>
    prefixes.flatMap((prefix) => names.map((name) => toAddress(prefix, name.toLowerCase(), '/')))

  // The main language's folder redirects to the root, if it has no pages.
  const homes = ['/', ...languages.map((language) => `/${language}/`)]
  const lists = new Set([...homes, ...inEachLanguage(['', ...new Set(pages.all().map(sectionOf))])])
  const adapters = mounts
    .flatMap(({ folder }) => files.under(folder))
    .filter((path) => /[\\/]_content\.(?:[\w-]+\.)?gotmpl$/.test(path))
  const importedContent = asList(at(options, 'module.imports'))
    .flatMap((row) => asList(at(row, 'mounts')))
    .flatMap((row) => asTexts(at(row, 'target')))
    .flatMap((target) => addressIn('content', toAddress(target)) ?? [])
  const taxonomies = asTable(options.taxonomies ?? { tag: 'tags', category: 'categories' })
  const permalinks = { ...asTable(options.permalinks), ...asTable(at(options, 'permalinks.term')) }
  const terms = asTexts(Object.values(taxonomies)).flatMap((name) => [
    name,
    ...asTexts(permalinks[name]).map((pattern) => pattern.replace(/:.*/, '')),
  ])
  const openFolders = inEachLanguage([
    ...terms,
    ...importedContent,
    ...adapters.map((path) => pages.of(path)!.folder),
  ])

  const folders = roots.map((root): [string, string] => ['/', join(root, 'assets')])
  for (const page of pages.all()) {
    const [address] = await routes.addressesOf(page)
    if (!address) continue
    // AsciiDoc, Org and the like are pages whose text is not read.
    if (!/\.(?:md|markdown|mdown|html?)$/.test(page.path)) lists.add(address)
    if (page.stem.endsWith('index')) folders.push([address, dirname(page.path)])
  }
  const hasFile = (address: string): boolean =>
    folders.some(([top, folder]) => {
      const name = addressIn(top, address)
      return name !== undefined && files.kindOf(join(folder, name), folder) === 'file'
    })

  return (address) =>
    madeFiles.test(address) ||
    lists.has(toAddress(address.replace(/(?:index)?\.html$/, ''), '/')) ||
    openFolders.some((folder) => addressIn(folder, address) !== undefined) ||
    (isAsset(address) &&
      (hasFile(address) ||
        (site.hasUnseenTheme && /^\.(?:css|js|ico)$/.test(posix.extname(address)))))
}
