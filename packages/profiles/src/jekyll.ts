import { dirname, join, resolve } from 'node:path'
import { jekyll as jekyllSlug } from '@tocsmith/core'
import { nameIn } from './config/files.js'
import { addressIn, baseOf, markdownEnding, toAddress, withoutEnding } from './addresses.js'
import { readData, readFrontMatter } from './config/data.js'
import { asTable, asText, asTexts, at } from './config/values.js'
import { addressesOf, collectionsOf, sourceOf } from './jekyll-routes.js'
import { expandTags } from './jekyll-tags.js'
import { globMatcher } from './patterns.js'
import { mayMakePages } from './plugins.js'
import type { Profile } from './profile.js'
import { slugLike } from './slug-like.js'

const pluginRules = {
  known:
    /^jemoji$|^jekyll-(?:avatar|coffeescript|commonmark.*|compose|default-layout|feed|gist|github-metadata|include-cache|last-modified-at|mentions|optional-front-matter|paginate|readme-index|redirect-from|relative-links|remote-theme|sass-converter|seo-tag|sitemap|titles-from-headings|toc)$/,
  makesPages: /\bGenerator\b|\.pages\s*<<|:post_write/,
}
/** What the known plugins add. */
const madeFiles =
  /^\/(?:feed(?:\/.+)?\.xml|sitemap\.xml|robots\.txt|redirects\.json)$|\/page\/?\d+\/?$/
const routeKeys = /\b(?:permalink|redirect_from|slug|date|categor(?:y|ies))\b/

export const jekyll: Profile = async ({ folder, config, content, files }) => {
  // Hexo and Jupyter Book also have a `_config.yml`.
  const isOtherTool = ['_toc.yml', 'scaffolds', 'source/_posts'].some(
    (name) => files.kindOf(join(folder, name), folder) !== 'missing',
  )
  const options = asTable(await readData(files, config))
  if (config && isOtherTool && !options.source) return undefined

  const source = content ?? resolve(folder, asText(options.source) ?? '.')
  const gemfile = await files.read(join(folder, 'Gemfile'))
  const gems = gemfile?.match(/(?<=^\s*gem\s+["'])jekyll-(?!theme)[\w-]+/gm) ?? []
  const plugins = [...asTexts(options.plugins ?? options.gems), ...gems]
  // GitHub Pages needs no Gemfile, and turns several plugins on.
  const has = (plugin: string): boolean =>
    plugins.includes(`jekyll-${plugin}`) || (gemfile?.includes('github-pages') ?? true)
  const ownPlugins = files
    .under(join(source, '_plugins'))
    .map((path) => `./${nameIn(source, path)}`)
  const makesPages = await mayMakePages(files, source, [...plugins, ...ownPlugins], pluginRules)
  const hasTheme = !!(options.theme || options.remote_theme)
  const isExcluded = globMatcher(['_site', 'vendor', ...asTexts(options.exclude)])
  const includes = join(source, asText(options.includes_dir) ?? '_includes')
  const layouts = [includes, join(source, asText(options.layouts_dir) ?? '_layouts')]
  const url = (asText(options.url)?.replace(/\/$/, '') ?? '') + baseOf(asText(options.baseurl))
  const idPrefix = asText(at(options, 'kramdown.auto_id_prefix'))
  const hasFrontMatter = async (path: string): Promise<boolean> =>
    /^---\s*\n/.test((await files.read(path)) ?? '')

  async function owns(path: string): Promise<boolean> {
    const name = nameIn(source, path)!
    if (isExcluded(name)) return false
    if (layouts.some((each) => nameIn(each, path) !== undefined)) return true
    return /(?:^|\/)_posts\/(?:.*\/)?\d+-\d+-\d+-/.test(name) || hasFrontMatter(path)
  }

  async function addressesOfFile(path: string): Promise<string[]> {
    const page = sourceOf(nameIn(source, path)!, options)
    return page ? addressesOf(page, await readFrontMatter(files, path, routeKeys), options) : []
  }

  /** The addresses of styles, feeds, collections' files, and Markdown that has no front matter. */
  async function findOthers(): Promise<string[]> {
    const found: string[] = []
    for (const path of files.under(source)) {
      const name = nameIn(source, path)!
      const { type, inside } = sourceOf(name, options) ?? {}
      if (!type || isExcluded(name)) continue
      if (markdownEnding.test(name)) {
        if (!has('optional-front-matter') || (await owns(path))) continue
        found.push(...(await addressesOfFile(path)), toAddress(name.replace(/readme\.md$/i, '')))
      } else if (/\.(?:s[ac]ss|coffee|css|js|json|txt|xml)$/.test(name) && (await owns(path))) {
        found.push(...(await addressesOfFile(path)))
      } else if (type in collectionsOf(options)) found.push(toAddress(type, inside!))
    }
    return found
  }
  let others: Promise<string[]> | undefined

  return {
    content: [source],
    owns,
    url,
    slug: idPrefix ? slugLike(jekyllSlug, (text) => idPrefix + jekyllSlug(text)) : undefined,
    addressesOf: addressesOfFile,
    statics: [source],
    async isMade(address) {
      if (makesPages || madeFiles.test(address)) return true
      if (hasTheme && addressIn('assets', address) && /\.(?:css|js|svg)$/.test(address)) return true
      const forms = [address, `${address}/`, `${address}.html`, address.replace(/index\.html$/, '')]
      return (await (others ??= findOthers())).some((each) => forms.includes(each))
    },
    expand: (written) => expandTags(written, options),
    lookUp({ path, via, raw, from }) {
      const collections = join(source, asText(options.collections_dir) ?? '')
      if (via === 'link') return { files: [join(source, path), join(collections, path)] }
      if (via === 'post_url') {
        const isNamed = (post: string): boolean =>
          withoutEnding(toAddress(nameIn(source, post)!))
            .replace('/_posts/', '/')
            .endsWith(toAddress(path))
        return { files: files.under(collections).filter(isNamed) }
      }
      if (via || raw || !markdownEnding.test(path) || !has('relative-links')) return undefined
      return { files: [join(path.startsWith('/') ? source : dirname(from), path)], orAddress: true }
    },
    addsBase: ({ via }) => !!via,
    includedFiles: ({ path, by }, from) => [
      join(by === 'include_relative' ? dirname(from) : includes, path),
    ],
    anchors: hasTheme ? /^(?:markdown-toc.*|content|main(?:-content)?)$/ : /^markdown-toc/,
    layouts,
  }
}
