// The folders that Docusaurus renders: docs in each version, blogs and pages, in each language.
import { join, resolve } from 'node:path'
import { toAddress } from './addresses.js'
import { readData } from './config/data.js'
import { asList, asTable, asText, asTexts, at, Code, type Table } from './config/values.js'
import type { ProjectFolder } from './profile.js'

export interface Plugin {
  /** Without Docusaurus' own prefix: `content-docs`. */
  name: string
  options: Table
}

export interface Part {
  kind: 'docs' | 'blog' | 'pages'
  folder: string
  /** The address of `folder`, without the language. */
  route: string
  options: Table
  /** Where its translations are, from the folder of a language. */
  translations: string
  /** For a translation: its language, and the folder that has the pages which it lacks. */
  locale?: string
  original?: string
}

const defaults = {
  docs: { path: 'docs', route: 'docs' },
  blog: { path: 'blog', route: 'blog' },
  pages: { path: 'src/pages', route: '' },
}
const kinds = ['docs', 'blog', 'pages'] as const

/** The site's plugins, with the three that the classic preset stands for. */
export function pluginsOf(config: Table): Plugin[] {
  const presets = asList(config.presets).map(toPlugin)
  const plugins = asList(config.plugins).filter(Boolean).map(toPlugin)
  const listsContent = plugins.some(({ name }) => name.startsWith('content-'))
  const preset = presets[0]?.options ?? (listsContent ? undefined : {})
  const inPreset = kinds
    .filter((kind) => preset && preset[kind] !== false)
    .map((kind) => ({ name: `content-${kind}`, options: asTable(preset![kind]) }))
  return [...inPreset, ...plugins, ...presets.filter(({ name }) => !/classic$/.test(name))]
}

function toPlugin(entry: unknown): Plugin {
  const [module, options] = asList(entry)
  const name = module instanceof Code ? module.name : (asText(module) ?? '')
  return { name: name.replace(/^@docusaurus\/(?:plugin-)?/, ''), options: asTable(options) }
}

export async function partsOf(
  project: ProjectFolder,
  plugins: Plugin[],
  locales: string[],
): Promise<Part[]> {
  const parts: Part[] = []
  for (const kind of kinds) {
    for (const { options } of plugins.filter(({ name }) => name === `content-${kind}`)) {
      const id = asText(options.id)?.replace(/^default$/, '')
      const named = parts.length === 0 ? project.content : undefined
      const part: Part = {
        kind,
        folder: named ?? resolve(project.folder, asText(options.path) ?? defaults[kind].path),
        route: toAddress(asText(options.routeBasePath) ?? defaults[kind].route),
        options,
        translations: `docusaurus-plugin-content-${kind}${id ? `-${id}` : ''}`,
      }
      parts.push(...(kind === 'docs' ? await versionsOf(project, part, id) : [part]))
    }
  }
  const translated = locales.flatMap((locale) =>
    parts.map((part) => {
      const folder = join(project.folder, 'i18n', locale, part.translations)
      return { ...part, folder, locale, original: part.folder }
    }),
  )
  return [...parts, ...translated]
}

async function versionsOf({ folder, files }: ProjectFolder, docs: Part, id = ''): Promise<Part[]> {
  const { options } = docs
  const prefix = id && `${id}_`
  const listed = await readData(files, join(folder, `${prefix}versions.json`))
  const released = options.disableVersioning === true ? [] : asTexts(listed)
  const last = asText(options.lastVersion) ?? released[0] ?? 'current'

  return ['current', ...released].map((name) => {
    const isCurrent = name === 'current'
    const named = asText(at(asTable(options.versions)[name], 'path'))
    const step = isCurrent ? name : `version-${name}`
    return {
      ...docs,
      folder: isCurrent ? docs.folder : join(folder, `${prefix}versioned_docs`, step),
      route: toAddress(docs.route, named ?? (name === last ? '' : isCurrent ? 'next' : name)),
      translations: join(docs.translations, step),
    }
  })
}
