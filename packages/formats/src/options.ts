import type { CommonOptions, SlugStyle } from '@tocsmith/core'
import { aBoolean, aString, commonChecks, type Checks } from '@tocsmith/core/adapter'
import { aSlugOrName, isObject, resolveSlug, type SlugName } from '@tocsmith/core/internal'
import type { RuleSet } from './rules/rule-set.js'

const parentNames = ['root', 'blockquote', 'listItem', 'footnoteDefinition'] as const

export type ParentName = (typeof parentNames)[number]

export interface OutlineOptions extends Omit<CommonOptions, 'slug'> {
  /** The language, by name or alias. Without it, `path` or a shebang decides. */
  lang?: string
  /** The file's name, to tell the language by and to put in errors. The file is not opened. */
  path?: string
  /**
   * A slug style, its name, or your own function.
   * @default the format's own IDs, else 'github'
   */
  slug?: SlugStyle | SlugName
  /**
   * Markdown: read `{#id}` at the end of a heading as its ID.
   * @default true for the pandoc, mkdocs and vitepress styles, else false
   */
  headingIds?: boolean
  /**
   * Markdown: the blocks whose headings are listed, as in `['root', 'blockquote']`.
   * @default 'root'
   */
  parents?: ParentName | readonly ParentName[]
  /** HTML: a CSS selector for the part of the page to read. */
  root?: string
  /** HTML: a CSS selector for the headings. */
  selector?: string
  /**
   * Fold markers: the marker that opens a fold. Vim's whole `foldmarker` pair will do too.
   * @default '{{{'
   */
  marker?: string
  /**
   * Languages of your own. They come before the built-in ones, and the first that fits wins.
   * @default []
   */
  rules?: readonly RuleSet[]
}

/** Checked options, as formats get them. */
export interface Settings extends OutlineOptions {
  slug?: SlugStyle
}

export const outlineChecks: Checks<OutlineOptions> = {
  ...commonChecks,
  lang: aString,
  path: aString,
  slug: aSlugOrName,
  headingIds: aBoolean,
  parents: [
    `one or an array of: ${parentNames.join(', ')}`,
    (value) => [value].flat().every((name) => parentNames.includes(name as ParentName)),
  ],
  root: aString,
  selector: aString,
  rules: ['an array of rule sets', (value) => Array.isArray(value) && value.every(isObject)],
  marker: [
    'a fold marker such as "{{{", on one line',
    (value) => typeof value === 'string' && /^[^\s,][^\r\n]*$/.test(value),
  ],
}

/** Look inside `rules`. The code for it loads only when there are some. */
export async function checkRules({ rules }: OutlineOptions): Promise<void> {
  if (rules) (await import('./rules/check.js')).checkRuleSets(rules)
}

export function toSettings<T extends OutlineOptions>(options: T): T & Settings {
  const slug = options.slug && resolveSlug(options.slug)
  return { ...options, slug, headingIds: options.headingIds ?? slug?.headingIds } as T & Settings
}
