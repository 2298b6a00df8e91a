import type { SlugStyle } from '@tocsmith/core'
import { aBoolean, aString, commonChecks, type Checks } from '@tocsmith/core/adapter'
import { aSlugOrName, isObject, resolveSlug, type SlugName } from '@tocsmith/core/internal'
import type { RuleSet } from '@tocsmith/markups'
import { parentNames, type ParentName, type Settings } from '@tocsmith/text'

export interface OutlineOptions extends Omit<Settings, 'slug' | 'dialect'> {
  /**
   * A slug style, its name, or your own function.
   * @default the format's own IDs, else 'github'
   */
  slug?: SlugStyle | SlugName
  /**
   * Languages of your own. They come before the built-in ones, and the first that fits wins.
   * @default []
   */
  rules?: readonly RuleSet[]
}

/** Checked options, with the slug style looked up. */
export type OutlineSettings = OutlineOptions & Settings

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
  if (rules) (await import('@tocsmith/markups/rules')).checkRuleSets(rules)
}

export function toSettings<T extends OutlineOptions>(options: T): T & Settings {
  const slug = options.slug && resolveSlug(options.slug)
  return { ...options, slug, headingIds: options.headingIds ?? slug?.headingIds } as T & Settings
}
