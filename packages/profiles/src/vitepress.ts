import { dirname, join, resolve } from 'node:path'
import { vitepress as vitepressSlug } from '@tocsmith/core'
import { fillIn, isAsset, toAddress, withoutEnding } from './addresses.js'
import { nameIn, type SiteFiles } from './config/files.js'
import { readScript } from './config/script.js'
import { asText, asTextEntries, asTexts, at, Code } from './config/values.js'
import { escaped } from './escaped.js'
import { globMatcher, routePattern } from './patterns.js'
import type { Profile } from './profile.js'

export const vitepress: Profile = async ({ folder, config, content, files }) => {
  const literals = await readScript(files, config)
  const options = literals ?? {}
  const source = content ?? resolve(folder, asText(options.srcDir) ?? '.')
  const publicFolder = resolve(source, asText(at(options, 'vite.publicDir')) ?? 'public')
  const isExcluded = globMatcher([...asTexts(options.srcExclude), '**/.*', '**/dist', 'public'])
  const rewrites = asTextEntries(options.rewrites).map(toRewrite)
  const routeOf = (path: string): string => {
    const name = nameIn(source, path)!
    const rewritten = rewrites.map((rewrite) => rewrite(name)).find(Boolean)
    return toAddress(withoutEnding(rewritten ?? name))
  }
  /** `[tag].md` stands for the pages that a script beside it lists. */
  const isTemplate = (path: string): boolean => /\[\w+\].*\.md$/.test(nameIn(source, path)!)
  const hasUnknownRoutes =
    !literals || options.rewrites instanceof Code || options.srcDir instanceof Code
  const mayWriteFiles = !!(options.buildEnd || options.sitemap || at(options, 'vite.plugins'))
  let dynamicRoutes: RegExp[] | undefined

  return {
    content: [source],
    owns: (path) => path.endsWith('.md') && !isExcluded(nameIn(source, path)!),
    url: asText(options.base),
    unknownIds: at(options, 'markdown.anchor.slugify')
      ? 'the configuration has its own slugify'
      : undefined,
    addressesOf: (path) => (isTemplate(path) ? [] : [`${routeOf(path)}.html`]),
    statics: [publicFolder],
    isMade(address) {
      if (hasUnknownRoutes || /^\/(?:404(?:\.html)?|hashmap\.json)$/.test(address)) return true
      if (mayWriteFiles && /\.(?:atom|json|md|rss|txt|webmanifest|xml)$/.test(address)) return true
      dynamicRoutes ??= files
        .under(source)
        .filter(isTemplate)
        .map((path) => routePattern(routeOf(path)))
      return dynamicRoutes.some((route) => route.test(address))
    },
    lookUp({ kind, raw, path, from }) {
      if (kind === 'asset' || (kind === 'unused' && isAsset(path))) {
        if (/^[@~]/.test(path)) return { unchecked: 'an alias of the bundler' }
        return {
          files: [join(path.startsWith('/') ? source : dirname(from), path)],
          orAddress: true,
        }
      }
      return !raw && path.endsWith('.md') ? { path: path.replace(/\.md$/, '.html') } : undefined
    },
    addsBase: ({ kind, raw }) => !raw || kind === 'asset',
    includedFiles: ({ path }, from) => [
      path.startsWith('@') ? join(source, path.slice(1)) : join(dirname(from), path),
    ],
    anchors: /^(?:app|VPContent|VPSidebarNav|local-search)$/,
    layouts: [join(folder, '.vitepress', 'theme')],
    async doubtOf(id, _, ids) {
      const isSlugified = ids.has(vitepressSlug(id)) && !(await isVersion1(files, folder))
      return isSlugified ? 'a fragment that works only in VitePress 2' : undefined
    },
  }
}

/** From version 2, VitePress makes a slug of each link's fragment. */
async function isVersion1(files: SiteFiles, folder: string): Promise<boolean> {
  const manifests = [folder, dirname(folder)].map((each) => files.read(join(each, 'package.json')))
  return /"vitepress":\s*"[~^]?1\./.test((await Promise.all(manifests)).join())
}

/** A row of `rewrites`, such as `'packages/:name/src/:rest*': ':name/:rest*'`, as a function. */
function toRewrite([from, to]: [string, string]): (name: string) => string | undefined {
  const parameter = /:(\w+)(\([^)]*\))?([*+?])?|\(\.\*\)/g
  const names: string[] = []
  let source = ''
  let end = 0
  for (const { 0: text, 1: name, 2: pattern, 3: repeat, index } of from.matchAll(parameter)) {
    names.push(name ?? 'unnamed')
    const isOneStep = name && !pattern && repeat !== '*' && repeat !== '+'
    source += escaped(from.slice(end, index)) + (isOneStep ? '([^/]+)' : '(.*)')
    end = index + text.length
  }
  const matcher = new RegExp(`^${source}${escaped(from.slice(end))}$`)
  const target = to.replace(parameter, (_, name = 'unnamed') => `:${name}`)
  return (name) => {
    const values = matcher.exec(name)?.slice(1)
    return values && fillIn(target, Object.fromEntries(names.map((key, i) => [key, values[i]])))
  }
}
