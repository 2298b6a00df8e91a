import { dirname, join, resolve } from 'node:path'
import { hugo as hugoSlug, type SlugStyle } from '@tocsmith/core'
import { addressIn, baseOf, isAsset } from './addresses.js'
import { asText, asTexts, at, type Table } from './config/values.js'
import { findMade } from './hugo-made.js'
import { pageEnding, Pages } from './hugo-pages.js'
import { Routes } from './hugo-routes.js'
import { mountsOf, readSite } from './hugo-site.js'
import type { Profile, ProjectFolder } from './profile.js'
import { slugLike } from './slug-like.js'

const refTag =
  /^\{\{[<%]\s*((?:rel)?ref)\s+(?:path=)?(?:["`]([^"`]*)["`]|([^\s"`=]+))\s*\/?[>%]\}\}([^{]*)$/
const hookFolders = ['layouts/_markup', 'layouts/_default/_markup']

export const hugo: Profile = async (project) => {
  if (!(await isHugo(project))) return undefined
  const { folder, files } = project
  const site = await readSite(project)
  const { options, roots, mounts } = site
  const pages = new Pages(site, files)
  const routes = new Routes(site, pages, files)
  const url = asText(options.baseurl)

  const hookPaths = roots.flatMap((root) =>
    hookFolders
      .flatMap((name) => files.under(join(root, name)))
      .filter((path) => /render-(?:link|image)/.test(path)),
  )
  const hooks = (await Promise.all(hookPaths.map((path) => files.read(path)))).join('\n')
  // Hugo's own hooks are on by default for a site in several languages.
  const hasHooks =
    hookPaths.length > 0 ||
    site.hasUnseenTheme ||
    site.languages.length > 1 ||
    !!at(options, 'markup.goldmark.renderhooks')
  /** The destinations to which a hook gives a meaning of its own, as in `eq .Destination "g"`. */
  const keywords = Array.from(hooks.matchAll(/\beq\s+[$.][\w.]*\s+"([^"]+)"/g), ([, word]) => word)
  let made: ReturnType<typeof findMade> | undefined

  return {
    content: mounts.map((mount) => mount.folder),
    owns: (path) => pageEnding.test(path),
    url,
    slug: slugOf(options),
    refuses:
      at(options, 'markup.goldmark.renderer.unsafe') === true
        ? {}
        : { html: 'Hugo leaves out raw HTML' },
    addressesOf: (path) => routes.addressesOf(pages.of(path)!),
    statics: [
      ...asTexts(options.staticdir).map((name) => resolve(folder, name)),
      ...roots.map((root) => join(root, 'static')),
      ...[...mountsOf(options, folder, 'static'), ...mounts]
        .filter(({ target }) => !target)
        .map((mount) => mount.folder),
    ],
    async isMade(address) {
      made ??= findMade(site, pages, routes, files)
      return (await made)(address)
    },
    expand(written) {
      const [, via, quoted, bare, rest] = refTag.exec(written) ?? []
      return via ? { url: (quoted ?? bare!) + rest, via } : undefined
    },
    lookUp({ path, via, raw, from }) {
      if (!path || (!via && (raw || !hasHooks))) return undefined
      if (!via && keywords.includes(path)) return { unchecked: 'a keyword of a render hook' }
      const found = pages.find(path, pages.of(from)!)
      if (found.length > 0 || !isAsset(path)) return { files: found, orAddress: true }
      const resources = [
        dirname(from),
        ...roots.flatMap((root) => [join(root, 'assets'), join(root, 'static')]),
      ]
      return { files: resources.map((each) => join(each, path)), orAddress: true }
    },
    addsBase: ({ path, via, raw }) =>
      !!via ||
      options.canonifyurls === true ||
      options.relativeurls === true ||
      (hasHooks && !raw && addressIn(baseOf(url), path) === undefined),
    includedFiles(include, from) {
      const page = pages.of(from)
      const folders = [dirname(from), folder, ...mounts.map((mount) => mount.folder)]
      return [
        ...(page ? pages.find(include.path, page) : []),
        ...folders.map((each) => join(each, include.path)),
      ]
    },
    anchors: /^TableOfContents$/,
    layouts: roots.map((root) => join(root, 'layouts')),
  }
}

/** Many tools have a `config.toml`. Zola's, which also has `content` beside it, says `base_url`. */
async function isHugo({ folder, config, files }: ProjectFolder): Promise<boolean> {
  if (!config || dirname(config) !== folder || /hugo\.\w+$/.test(config)) return true
  const text = (await files.read(config)) ?? ''
  const has = (name: string): boolean => files.kindOf(join(folder, name)) === 'folder'
  if (has('archetypes')) return true
  return has('content') && (/^\s*"?baseurl"?\s*[:=]/im.test(text) || has('layouts'))
}

function slugOf(options: Table): SlugStyle | undefined {
  const parser = at(options, 'markup.goldmark.parser')
  const type = at(parser, 'autoidtype') ?? at(parser, 'autoheadingidtype')
  const ascii = (text: string): string => hugoSlug(text.normalize('NFD').replace(/[^\0-~]/g, ''))
  const blackfriday = (text: string): string =>
    (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-')
  if (type !== 'github-ascii' && type !== 'blackfriday') return undefined
  return slugLike(hugoSlug, type === 'blackfriday' ? blackfriday : ascii)
}
