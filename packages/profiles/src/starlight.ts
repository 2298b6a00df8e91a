import { basename, dirname, join, resolve } from 'node:path'
import { github, starlight as starlightSlug } from '@tocsmith/core'
import { nameIn } from './config/files.js'
import { addressIn, markdownEnding, toAddress, withoutEnding } from './addresses.js'
import { readFrontMatter } from './config/data.js'
import { readScript } from './config/script.js'
import { asList, asTable, asText, at, Code, isTable } from './config/values.js'
import { routePattern } from './patterns.js'
import { mayMakePages } from './plugins.js'
import type { Profile } from './profile.js'

const plugins = {
  known:
    /^@astrojs\/|^astro-(?:d2|expressive-code|icon|mermaid)$|starlight-(?:docsearch|heading-badges|image-zoom|links-validator|llms-txt|scroll-to-top|sidebar-topics|theme-)/,
  makesPages: /injectRoute|redirects|astro:build:done/,
}
const madeFiles = /^\/(?:404\b|_astro\/|pagefind\/|sitemap-[\w-]+\.xml$|llms[\w-]*\.txt$)/

export const starlight: Profile = async ({ folder, config, content, files }) => {
  const code = (config && (await files.read(config))) ?? ''
  if (config && !code.includes('@astrojs/starlight')) return undefined
  const astro = (await readScript(files, config)) ?? {}
  const integrations = asList(astro.integrations).filter((each) => each instanceof Code)
  const own = integrations.find(({ name }) => name === '@astrojs/starlight')
  const options = asTable(own?.inputs[0])
  const names = [...integrations, ...asList(options.plugins)].map((plugin) =>
    plugin instanceof Code ? plugin.name : '',
  )

  const source = resolve(folder, asText(astro.srcDir) ?? 'src')
  const docs = content ?? join(source, 'content', 'docs')
  const pages = join(source, 'pages')
  const base = toAddress(asText(astro.base) ?? '')
  const endsInSlash = at(astro, 'build.format') !== 'file' && astro.trailingSlash !== 'never'
  const locales = Object.keys(asTable(options.locales))
  const mainLocale = (asText(options.defaultLocale) ?? 'root').replace(/^root$/, '')
  // What code sets may put anything before a page's own address.
  const hasUnknownPrefix =
    (!!config && !isTable(own?.inputs[0])) ||
    astro.base instanceof Code ||
    options.locales instanceof Code
  const makesAnything =
    hasUnknownPrefix ||
    astro.redirects instanceof Code ||
    (await mayMakePages(files, folder, names, plugins))

  const redirects = new Map<string, string>()
  const routes = [madeFiles, ...files.under(pages).flatMap(routesOfCode)]
  for (const [from, value] of Object.entries(asTable(astro.redirects))) {
    const to = asText(value) ?? asText(at(value, 'destination'))
    if (to === undefined || from.includes('[')) routes.push(routePattern(from))
    else redirects.set(from, addressIn(base, to) ?? to)
  }

  function routesOfCode(path: string): RegExp[] {
    const name = nameIn(pages, path)!
    if (/(?:^|\/)_/.test(name) || !/\.(?:astro|[jt]s)$/.test(name)) return []
    return [routePattern(toAddress(withoutEnding(name)))]
  }

  function routeInDocs(path: string): string {
    const steps = withoutEnding(nameIn(docs, path)!).split('/')
    return toAddress(...steps.map((step) => github(step)))
  }
  const markdocPages = files.under(docs).filter((path) => path.endsWith('.mdoc'))
  routes.push(...markdocPages.map((path) => routePattern(routeInDocs(path))))

  /** An alias nearly always stands for `src`, or for a folder in it: `~/a.mdx`, `@parts/a.mdx`. */
  const aliased = (path: string): string => join(source, path.replace(/^[@~$]/, ''))

  function fallbacksOf(address: string): string[] {
    const [, first = '', ...rest] = address.split('/')
    const original = toAddress(mainLocale, rest.join('/'))
    if (hasUnknownPrefix) return [original, toAddress(rest.join('/'))]
    return locales.includes(first) ? [original] : []
  }

  return {
    content: [docs, pages],
    owns: (path) => markdownEnding.test(path) || nameIn(pages, path) !== undefined,
    url: (asText(astro.site)?.replace(/(?<=\/\/[^/]+)\/.*/, '') ?? '') + base,
    slug: /remark-?(?:custom-?)?heading-?id/i.test(code)
      ? Object.assign((text: string) => starlightSlug(text), { headingIds: true })
      : undefined,
    async addressesOf(path) {
      const page = nameIn(pages, path)
      if (page ? /(?:^|\/)_/.test(page) : basename(path).startsWith('_')) return []
      const route = page
        ? withoutEnding(page)
        : (asText((await readFrontMatter(files, path, /\bslug\b/)).slug) ?? routeInDocs(path))
      return [toAddress(route.replace(/(?:^|\/)index$/, ''), endsInSlash ? '/' : '')]
    },
    fallbacksOf,
    redirects,
    statics: [resolve(folder, asText(astro.publicDir) ?? 'public')],
    isMade: (address) =>
      makesAnything ||
      [address, ...fallbacksOf(address)].some((each) => routes.some((route) => route.test(each))),
    lookUp({ kind, raw, path, from }) {
      if (kind !== 'asset' || raw) return undefined
      if (/^[@~$]/.test(path)) {
        const isThere = files.kindOf(aliased(path), source) === 'file'
        return isThere ? { files: [aliased(path)] } : { unchecked: 'an alias of the bundler' }
      }
      if (path.startsWith('/')) return { files: [join(folder, path)], orAddress: true }
      return { files: [join(dirname(from), path), join(folder, path)] }
    },
    addsBase: () => false,
    includedFiles: ({ path }, from) => [
      join(dirname(from), path),
      join(folder, path),
      aliased(path),
    ],
    anchors: /^(?:_top|starlight__.+|footnote-label|tab-(?:panel-)?\d+)$/,
  }
}
