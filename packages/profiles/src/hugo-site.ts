// What Hugo's configuration says of a site's folders and languages.
import { basename, dirname, join, resolve } from 'node:path'
import type { SiteFiles } from './config/files.js'
import { withoutEnding } from './addresses.js'
import { readData } from './config/data.js'
import {
  asList,
  asTable,
  asText,
  asTexts,
  at,
  isTable,
  merged,
  type Table,
} from './config/values.js'
import type { ProjectFolder } from './profile.js'

/** A folder that Hugo sees at `target`, which is from the top of the content. */
export interface Mount {
  folder: string
  target: string
  language?: string
}

export interface HugoSite {
  /** With keys in lower case, since Hugo ignores their case. */
  options: Table
  mounts: Mount[]
  languages: string[]
  mainLanguage: string
  /** The site's own folder, then those of the themes that are on disk. */
  roots: string[]
  /** A theme or a module is not on disk, and may bring any file or hook. */
  hasUnseenTheme: boolean
}

export async function readSite({
  folder,
  config,
  content,
  files,
}: ProjectFolder): Promise<HugoSite> {
  const options = await readOptions(files, folder, config)
  const languages = Object.entries(asTable(options.languages))
  const ofLanguages = languages.flatMap(([language, own]) =>
    asTexts(at(own, 'contentdir')).map((name) => ({
      folder: resolve(folder, name),
      target: '',
      language,
    })),
  )
  const mounted = mountsOf(options, folder, 'content')
  const plain = { folder: resolve(folder, asText(options.contentdir) ?? 'content'), target: '' }
  const needsPlain = ofLanguages.length === 0 || ofLanguages.length < languages.length
  const configured = mounted.length > 0 ? mounted : [...ofLanguages, ...(needsPlain ? [plain] : [])]

  const imports = asList(at(options, 'module.imports')).flatMap((row) => asTexts(at(row, 'path')))
  const themes = [...asTexts(options.theme), ...imports].map((name) =>
    resolve(folder, asText(options.themesdir) ?? 'themes', name),
  )
  const onDisk = themes.filter((theme) => files.entriesOf(theme)?.size)
  const isKnown = !content || configured.some((mount) => mount.folder === content)
  return {
    options,
    mounts: isKnown ? configured : [{ folder: content, target: '' }],
    languages: languages.map(([language]) => language),
    mainLanguage: asText(options.defaultcontentlanguage)?.toLowerCase() ?? 'en',
    roots: [folder, ...onDisk],
    hasUnseenTheme: onDisk.length < themes.length,
  }
}

/** The rows of `module.mounts` whose target is in `component`, such as `static`. */
export function mountsOf(options: Table, folder: string, component: string): Mount[] {
  return asList(at(options, 'module.mounts')).flatMap((row) => {
    const [first, ...rest] = (asText(at(row, 'target')) ?? '').split('/')
    const source = asText(at(row, 'source'))
    if (first !== component || !source) return []
    const [language] = asTexts(at(row, 'lang') ?? at(row, 'sites.matrix.languages'))
    return [
      {
        folder: resolve(folder, source),
        target: rest.join('/'),
        language: language?.toLowerCase(),
      },
    ]
  })
}

/** In `config/_default`, a file such as `languages.toml` holds the table of that name. */
async function readOptions(files: SiteFiles, folder: string, config?: string): Promise<Table> {
  const split = files.under(join(folder, 'config', '_default'))
  const own = config && dirname(config) === folder ? [config] : []
  let options: Table = {}
  for (const path of [...own, ...split.filter((path) => /\.(?:toml|ya?ml|json)$/.test(path))]) {
    const data = asTable(inLowerCase(await readData(files, path)))
    const [name, language] = withoutEnding(basename(path)).toLowerCase().split('.') as [
      string,
      string?,
    ]
    if (name === 'languages' && language)
      options = merged(options, { languages: { [language]: data } })
    else if (name === 'hugo' || name === 'config' || name in data) options = merged(options, data)
    else if (!language) options = merged(options, { [name]: data })
  }
  return options
}

export function inLowerCase(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inLowerCase)
  if (!isTable(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key.toLowerCase(), inLowerCase(each)]),
  )
}
