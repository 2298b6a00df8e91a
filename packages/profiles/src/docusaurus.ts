import { dirname, join, resolve } from 'node:path'
import { docusaurus as docusaurusSlug } from '@tocsmith/core'
import { slug as slugify } from 'github-slugger'
import { nameIn } from './config/files.js'
import { addressIn, baseOf, isAsset, toAddress } from './addresses.js'
import { readFrontMatter } from './config/data.js'
import { readScript } from './config/script.js'
import { asList, asText, asTexts, at, Code } from './config/values.js'
import { partsOf, pluginsOf, type Part } from './docusaurus-parts.js'
import { madeRoutesOf, routeKeys, routeOf } from './docusaurus-routes.js'
import { globMatcher } from './patterns.js'
import { mayMakePages } from './plugins.js'
import type { LookUp, Profile, SourceLink } from './profile.js'
import { slugLike } from './slug-like.js'

const pluginRules = {
  known:
    /^(?:content-(?:docs|blog|pages)|client-redirects|google-.+|ideal-image|pwa|rsdoctor|sitemap|svgr|vercel-analytics)$|image-zoom|llms|sass|search/,
  makesPages: /\baddRoute\b|plugin-content-|\.html\b/,
}
const madeFiles = /^\/(?:404\.html|search\/?|assets\/.+|[\w-]+\.(?:xml|txt))$/
const pageEnding = /\.mdx?$/i

export const docusaurus: Profile = async (project) => {
  const { folder, files } = project
  const literals = await readScript(files, project.config)
  const config = literals ?? {}
  const plugins = pluginsOf(config)
  const locales = [
    ...new Set([
      ...asTexts(at(config, 'i18n.locales')),
      ...(files.entriesOf(join(folder, 'i18n'))?.keys() ?? []),
    ]),
  ].filter((locale) => locale !== (at(config, 'i18n.defaultLocale') ?? 'en'))
  const parts = await partsOf(project, plugins, locales)
  const deepestFirst = parts.toSorted((a, b) => b.folder.length - a.folder.length)
  const partOf = (path: string): Part =>
    deepestFirst.find((part) => nameIn(part.folder, path) !== undefined)!
  const base = baseOf(asText(config.baseUrl))

  const redirecting = plugins.find(({ name }) => name === 'client-redirects')?.options ?? {}
  const redirects = asList(redirecting.redirects).flatMap((row) =>
    asTexts(at(row, 'from')).map((from) => [from, asText(at(row, 'to')) ?? '/'] as const),
  )
  const settings = [
    ...parts.flatMap(({ options }) => [options.path, options.routeBasePath]),
    ...asList(redirecting.redirects),
    redirecting.createRedirects,
  ]
  const names = plugins.map(({ name }) => name)
  const makesAnything =
    !literals ||
    settings.some((value) => value instanceof Code) ||
    (await mayMakePages(files, folder, names, pluginRules))
  let madeRoutes: Promise<RegExp[][]> | undefined

  function fallbacksOf(address: string): string[] {
    return locales.flatMap((locale) => addressIn(locale, address) ?? [])
  }

  /** `@site/` stands for the site's folder. */
  function underAlias(path: string): string | undefined {
    return path.startsWith('@site/') ? join(folder, path.slice('@site/'.length)) : undefined
  }

  function lookUp({ kind, raw, path, from }: SourceLink): LookUp | undefined {
    const aliased = underAlias(path)
    if (aliased) return { files: [aliased] }
    const part = partOf(from)
    const roots = part.original ? [part.folder, part.original] : [part.folder]
    const beside = roots.map((root) => join(root, dirname(nameIn(part.folder, from)!), path))
    const isFromRoot = path.startsWith('/')
    if (!raw && pageEnding.test(path)) {
      const fromRoots = [...roots, folder].map((root) => join(root, path))
      const paths = isFromRoot
        ? fromRoots
        : /^\.\.?\//.test(path)
          ? beside
          : [...beside, ...fromRoots]
      return { files: paths, orAddress: true }
    }
    if (!raw && !isFromRoot && isAsset(path)) return { files: beside, orAddress: kind !== 'asset' }
    // In a translation, the base has the language in it.
    return isFromRoot && part.locale ? { path: toAddress(part.locale, path) } : undefined
  }

  const staticNames = config.staticDirectories ? asTexts(config.staticDirectories) : ['static']
  return {
    content: parts.map((part) => part.folder),
    owns: (path) => pageEnding.test(path),
    url: (asText(config.url)?.replace(/\/$/, '') ?? '') + base,
    slug:
      at(config, 'markdown.anchors.maintainCase') === true
        ? slugLike(docusaurusSlug, (text) => slugify(text, true))
        : undefined,
    async addressesOf(path) {
      const part = partOf(path)
      const name = nameIn(part.folder, path)!
      if (globMatcher(asTexts(part.options.exclude ?? '**/_*'))(name)) return []
      const route = routeOf(part, name, await readFrontMatter(files, path, routeKeys))
      const address = toAddress(part.locale ?? '', part.route, route)
      if (config.trailingSlash === true) return [toAddress(address, '/')]
      return [config.trailingSlash === false ? address.replace(/(?<=.)\/$/, '') : address]
    },
    fallbacksOf,
    redirects: new Map(redirects),
    statics: staticNames.map((name) => resolve(folder, name)),
    async isMade(address) {
      if (makesAnything) return true
      const originals = parts.filter((part) => !part.locale)
      madeRoutes ??= Promise.all(originals.map((part) => madeRoutesOf(part, folder, files)))
      const routes = [madeFiles, ...(await madeRoutes).flat()]
      return [address, ...fallbacksOf(address)].some((each) =>
        routes.some((route) => route.test(each)),
      )
    },
    expand: (url) =>
      url.startsWith('pathname://')
        ? { url: url.slice('pathname://'.length), via: 'pathname' }
        : undefined,
    lookUp: (link) => (link.via ? undefined : lookUp(link)),
    addsBase: ({ path }) => addressIn(base, path) === undefined || base === '/',
    includedFiles: ({ path }, from) => [underAlias(path) ?? join(dirname(from), path)],
    anchors: /^(?:__.+|footnote-label)$/,
    layouts: [join(folder, 'src', 'theme')],
  }
}
