import { dirname, join, posix, resolve } from 'node:path'
import { nameIn, type SiteFiles } from './config/files.js'
import { addressIn, isAsset, markdownEnding, toAddress, withoutEnding } from './addresses.js'
import { readData } from './config/data.js'
import { asList, asTable, asText, asTextEntries, asTexts, at } from './config/values.js'
import { isTable, merged, type Table } from './config/values.js'
import { idsOf } from './mkdocs-ids.js'
import { globMatcher } from './patterns.js'
import { mayMakePages } from './plugins.js'
import type { Profile, SourceLink } from './profile.js'

const pluginRules = {
  known:
    /^(?:autorefs|awesome-(?:nav|pages)|blog|git-.+|glightbox|include-markdown|literate-nav|macros|markdownextradata|mermaid2|meta|mike|minify|mkdocstrings|offline|optimize|privacy|redirects|search|section-index|social|tags|techdocs-core|typeset)$/,
  makesPages: /\bon_(?:files|pre_build|post_build)\b/,
}
/** What MkDocs and the common themes add. */
const madeFiles =
  /^\/(?:404\.html|sitemap\.xml(?:\.gz)?|objects\.inv|search(?:\.html|\/.*)|(?:css|js|(?:web)?fonts)\/.+|img\/favicon\.ico|assets\/(?:javascripts|stylesheets|images\/(?:social|favicon))\b.*)$/

export const mkdocs: Profile = async ({ folder, config, content, files }) => {
  const options = await readInherited(files, config)
  const docs = content ?? resolve(folder, asText(options.docs_dir) ?? 'docs')
  const extensions = byName(options.markdown_extensions)
  const plugins = byName(options.plugins)
  const hooks = asTexts(options.hooks).map((name) => `./${name}`)
  const makesPages = await mayMakePages(files, folder, [...plugins.keys(), ...hooks], pluginRules)
  const overrides = asTexts(at(options, 'theme.custom_dir')).map((name) => resolve(folder, name))
  const snippetFolders = [...asTexts(extensions.get('pymdownx.snippets')?.base_path), '.', docs]
  const isExcluded = globMatcher(['**/.*', 'templates', ...globsOf(options.exclude_docs)])
  const blog = plugins.has('blog') ? (asText(plugins.get('blog')!.blog_dir) ?? 'blog') : undefined
  const looksUpFromRoot = ['validation.absolute_links', 'validation.links.absolute_links'].some(
    (keys) => at(options, keys) === 'relative_to_docs',
  )
  // The blog's plugin also rewrites raw HTML, so that a post finds its pictures.
  const isByFile = ({ raw, path, from }: SourceLink): boolean =>
    (!raw || isPost(nameIn(docs, from)!)) && (!path.startsWith('/') || looksUpFromRoot)

  function isPost(name: string): boolean {
    return blog !== undefined && addressIn(`${blog}/posts`, toAddress(name)) !== undefined
  }

  function addressOf(name: string): string {
    const page = withoutEnding(name).replace(/(?<=^|\/)README$/, 'index')
    if (options.use_directory_urls === false) return toAddress(`${page}.html`)
    return toAddress(page.replace(/(?<=^|\/)index$/, ''), '/')
  }

  const redirects = asTextEntries(plugins.get('redirects')?.redirect_maps).map(([from, to]) => {
    const target = /^\w+:/.test(to) ? to : to.replace(/^[^#]*/, addressOf)
    return [addressOf(from), target] as const
  })

  return {
    content: [docs],
    url: asText(options.site_url),
    ...idsOf(extensions.get('toc') ?? {}),
    refuses: ['attr_list', 'extra', 'pymdownx.extra'].some((name) => extensions.has(name))
      ? {}
      : { ids: 'MkDocs needs the extension attr_list' },
    addressesOf(path) {
      const name = nameIn(docs, path)!
      if (isExcluded(name)) return []
      if (!markdownEnding.test(name)) return [toAddress(name)]
      const isShadowed =
        posix.basename(name) === 'README.md' &&
        files.kindOf(join(dirname(path), 'index.md')) === 'file'
      return isShadowed ? [] : [addressOf(name)]
    },
    redirects: new Map(redirects),
    statics: [docs, ...overrides],
    isMade: (address) =>
      makesPages ||
      madeFiles.test(address) ||
      (blog !== undefined && !isAsset(address) && addressIn(blog, address) !== undefined),
    lookUp(link) {
      const { from } = link
      const path = link.path.replace(/(?<=\.md)\/$/, '')
      // MkDocs leaves a link with no ending alone, so it starts from the page's address.
      if (!isByFile(link) || !/\.[^/.]+$/.test(path)) return undefined
      const file = join(path.startsWith('/') ? docs : dirname(from), path)
      const name = nameIn(docs, file)
      if (name === undefined) return undefined
      // The theme's files count as if they were among the docs.
      if (madeFiles.test(toAddress(name))) return { path: toAddress(name) }
      const paths = [file, ...overrides.map((each) => join(each, name))]
      return { files: paths, orAddress: makesPages || !markdownEnding.test(path) }
    },
    addsBase: isByFile,
    includedFiles: ({ path, by }, from) => [
      ...(by === '--8<--' ? [] : [join(dirname(from), path)]),
      ...snippetFolders.map((name) => resolve(folder, name, path)),
    ],
    anchors: /^(?:__.+|mkdocs[-_].+|toc-collapse|navbar-collapse)$/,
    layouts: overrides,
    async doubtOf(id, path) {
      const isHooked = hooks.length > 0 && isInComment(id, (await files.read(path)) ?? '')
      return isHooked ? 'an anchor that a hook may make of a comment' : undefined
    },
  }
}

/** Hooks take their orders from comments: `<!-- md:option size -->` may give `#+size`. */
function isInComment(id: string, text: string): boolean {
  const comments = text.match(/(?<=<!--)[^<>]*(?=-->)/g) ?? []
  return comments.some((comment) => comment.split(/\s+/).includes(id.replace(/^\p{S}/u, '')))
}

async function readInherited(files: SiteFiles, path?: string, seen: string[] = []): Promise<Table> {
  if (!path || seen.includes(path)) return {}
  const options = asTable(await readData(files, path))
  const parent = asText(options.INHERIT)
  if (!parent) return options
  return merged(
    await readInherited(files, resolve(dirname(path), parent), [...seen, path]),
    options,
  )
}

/** Plugins and extensions come as a table, or as a list of names and tables. */
function byName(value: unknown): Map<string, Table> {
  const entries = asList(value).flatMap((item): [string, unknown][] =>
    isTable(item) ? Object.entries(item) : [[String(item), {}]],
  )
  return new Map(
    entries.map(([name, options]) => [
      name.replace(/^material\/|^markdown\.extensions\./, ''),
      asTable(options),
    ]),
  )
}

/** The lines of `exclude_docs`, which are as in `.gitignore`. With an exception, none is trusted. */
function globsOf(value: unknown): string[] {
  const lines = (asText(value) ?? '')
    .split('\n')
    .map((line) => line.replace(/(?:^| )#.*/, '').trim())
  if (lines.some((line) => line.startsWith('!'))) return []
  return lines.filter(Boolean).map((line) => (/\/./.test(line) ? line : `**/${line}`))
}
