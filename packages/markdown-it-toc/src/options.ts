import {
  markdownItAnchor,
  type CommonOptions,
  type NavOptions,
  type SlugStyle,
} from '@tocsmith/core'
import {
  aBoolean,
  aPositiveInteger,
  checkOptions,
  commonChecks,
  either,
  navChecks,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { aGroup, aSlugOrName, resolveSlug, type SlugName } from '@tocsmith/core/internal'
import { aPermalinks, type PermalinkOptions } from '@tocsmith/html-rules'

interface Compat {
  /** As in markdown-it-anchor: the lowest level that gets an ID, or a list of those that do. */
  level?: number | readonly number[]
}

export interface Options extends Omit<CommonOptions, 'slug'>, NavOptions {
  /**
   * Turns a heading's text into its ID: a style, its name, or your own function.
   * @default 'github', but 'markdown-it-anchor' under `compat`
   */
  slug?: SlugStyle | SlugName
  /**
   * Give each heading a link to itself.
   * @default false
   */
  permalinks?: boolean | PermalinkOptions
  /**
   * Read titles and count duplicates as markdown-it-anchor does, so that its `slugify` option
   * gives the same IDs as `slug`.
   * @default false, but true for the markdown-it-anchor style
   */
  compat?: boolean | Compat
}

export interface Settings extends CommonOptions, NavOptions {
  permalinks?: PermalinkOptions
  compat?: Compat
}

const levels: Check = [
  'an array of them',
  (value) => Array.isArray(value) && value.every(aPositiveInteger[1]),
]

const compatChecks: Checks<Compat> = { level: either(aPositiveInteger, levels) }

const checks: Checks<Options> = {
  ...commonChecks,
  ...navChecks,
  slug: aSlugOrName,
  permalinks: aPermalinks,
  compat: either(aBoolean, aGroup(compatChecks, 'compat.')),
}

export function toSettings(given: Options | null | undefined): Settings {
  const options = checkOptions(given, checks)
  const slug = resolveSlug(options.slug ?? (options.compat ? markdownItAnchor : undefined))
  const { permalinks, compat = slug === markdownItAnchor } = options
  return { ...options, slug, permalinks: toGroup(permalinks), compat: toGroup(compat) }
}

/** `true` stands for a group of options with its defaults. */
function toGroup<Group extends object>(value: Group | boolean = false): Partial<Group> | undefined {
  return value === true ? {} : value || undefined
}
