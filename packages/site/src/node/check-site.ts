import { resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import {
  aBoolean,
  anObject,
  aString,
  checkOptions,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import {
  findLanguage,
  hasLinks,
  outlineChecks,
  toSettings,
  type OutlineOptions,
} from '@tocsmith/formats/internal'
import { uniqueBy } from '@tocsmith/text'
import { matcherOf } from '../audit/links.js'
import { rulesOf } from '../audit/rules.js'
import { Checker, type UncheckedLink } from '../check/checker.js'
import { toRow, type SiteFinding } from '../check/rows.js'
import { Files } from '../files.js'
import { withSlashes } from '../paths.js'
import { checkValue } from '../settings/check-value.js'
import { switchesOf } from '../settings/switches.js'
import { settingsOf } from '../settings/table.js'
import { Sites, type SiteOptions } from '../sites/sites.js'
import { memoryWorkspace, type Workspace } from '../workspace.js'
import { diskWorkspace } from './disk.js'
import { decodeAs } from './read.js'

export interface CheckSiteOptions
  extends SiteOptions, Pick<OutlineOptions, 'slug' | 'prefix' | 'headingIds'> {
  /**
   * The site's files by path, to use in place of the disk. Only pages need their contents.
   * @default the disk, without what Git ignores
   */
  files?: Readonly<Record<string, string | Uint8Array>>
  /**
   * Destinations that are not to be checked. `*` stands for any text.
   * @default []
   */
  ignoreLinks?: string[]
  /**
   * Rules to turn on, or `all`.
   * @default []
   */
  enable?: string[]
  /**
   * Rules to turn off, or `all`.
   * @default []
   */
  disable?: string[]
}

export interface SiteReport {
  /** In order of their files and places. */
  findings: SiteFinding[]
  /** How many links were found to be live or dead. */
  checked: number
  /** The other links, each with its cause. */
  unchecked: UncheckedLink[]
  /** The profiles of the pages, such as `vitepress`; `built` is a folder of HTML. */
  profiles: string[]
  /** What is good to know, such as a base path that was worked out. */
  notes: string[]
}

/** The options that are also settings of the command are checked as they are there. */
const asSetting = (name: string): Check => [
  'a setting',
  (value) => (checkValue(`option "${name}"`, settingsOf('check')[name]!, value), true),
]

export const siteChecks: Checks<CheckSiteOptions> = {
  ...{ slug: outlineChecks.slug, prefix: aString, headingIds: aBoolean, files: anObject },
  ...{ site: asSetting('site'), siteRoot: aString, siteUrl: asSetting('siteUrl') },
  ...{
    ignoreLinks: asSetting('ignoreLinks'),
    enable: asSetting('enable'),
    disable: asSetting('disable'),
  },
}

/** Check every internal link, and the headings, of the pages in these files and folders. */
export async function checkSite(
  paths: string | readonly string[],
  options?: CheckSiteOptions,
): Promise<SiteReport> {
  const { files, ...settings } = checkOptions(options, siteChecks)
  const typed = [paths].flat()
  if (!typed.every((path) => typeof path === 'string')) {
    throw new TocsmithError(
      'invalid-input',
      'checkSite takes the path of a folder or a file, or an array of them',
    )
  }
  const workspace = files ? bytesWorkspace(files) : diskWorkspace({ onError: rethrow })
  return checkWorkspace(workspace, typed, settings)
}

/** `checkSite` for any workspace, with options that are already checked. */
export async function checkWorkspace(
  workspace: Workspace,
  typed: readonly string[],
  options: Omit<CheckSiteOptions, 'files'>,
): Promise<SiteReport> {
  const { site, siteRoot, siteUrl, ignoreLinks, enable, disable, ...reading } = options
  const listed = new Files(workspace)
  const given = typed.map((path) => withSlashes(listed.spelled(path)))
  const folders = given.filter((path) => workspace.kindOf(path) === 'folder')
  const settings = toSettings(reading)
  const checker = new Checker(new Sites(workspace, { site, siteRoot, siteUrl }, folders), {
    settings,
    write: settings,
    isOn: rulesOf('check', switchesOf([{ values: { enable, disable }, folder: '.' }])),
    isIgnored: matcherOf(ignoreLinks),
    listsUnchecked: true,
  })
  const pages: string[][] = []
  for (const path of given)
    pages.push(folders.includes(path) ? (await workspace.list(path)).filter(hasLinks) : [path])
  for (const path of uniqueBy(pages.flat(), (each) => resolve(each)))
    await checker.add(path, await workspace.read(path))

  const { findings, checked, uncheckedLinks, profiles, notes } = await checker.finish()
  return {
    findings: findings.map(toRow),
    checked,
    unchecked: uncheckedLinks,
    profiles: [...profiles.keys()],
    notes,
  }
}

export function rethrow(error: Error): never {
  throw error
}

/** Bytes are decoded when they are read, so that pictures never are. */
export function bytesWorkspace(files: NonNullable<CheckSiteOptions['files']>): Workspace {
  const contents = new Map(Object.entries(files).map(([path, each]) => [resolve(path), each]))
  const texts = memoryWorkspace(
    [...contents].map(([path, each]) => [path, typeof each === 'string' ? each : '']),
  )
  return {
    ...texts,
    async read(path) {
      const bytes = contents.get(resolve(path))
      if (!(bytes instanceof Uint8Array)) return texts.read(path)
      return (await decodeAs(findLanguage({ path }), bytes, path)).text
    },
  }
}
