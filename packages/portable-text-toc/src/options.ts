import type { ArbitraryTypedObject } from '@portabletext/types'
import type { CommonOptions, SlugStyle } from '@tocsmith/core'
import {
  aBoolean,
  aFunction,
  commonChecks,
  either,
  oneOf,
  type Checks,
} from '@tocsmith/core/adapter'
import { isObject, strings } from '@tocsmith/core/internal'

export interface PortableTextTocOptions extends Omit<CommonOptions, 'slug'> {
  /**
   * Turns a heading's text into its ID: a style that core exports, or your own function. `key`
   * uses the block's `_key`, which survives rewording; a block without one gets GitHub's slug.
   * @default github
   */
  slug?: SlugStyle | 'key'
  /**
   * The levels of your own block styles, such as `{sectionTitle: 2}`. They add to `h1` to `h6`.
   * @default {}
   */
  styles?: Readonly<Record<string, number>>
  /**
   * Also look inside custom objects: in all their fields, or only in the fields with these names.
   * @default false
   */
  nested?: boolean | readonly string[]
  /**
   * The text that an inline object adds to its heading's label and ID.
   * @default () => ''
   */
  inlineText?: (object: ArbitraryTypedObject) => string | null | undefined
}

export const optionChecks: Checks<PortableTextTocOptions> = {
  ...commonChecks,
  slug: either(commonChecks.slug, oneOf('key')),
  styles: [
    'an object of levels from 1 to 6',
    (value) => isObject(value) && Object.values(value).every(oneOf(1, 2, 3, 4, 5, 6)[1]),
  ],
  nested: either(aBoolean, strings),
  inlineText: aFunction,
}

/** Every style that makes a block a heading, with its level. */
export function headingLevels(styles: PortableTextTocOptions['styles']): Map<string, number> {
  return new Map(Object.entries({ h1: 1, h2: 2, h3: 3, h4: 4, h5: 5, h6: 6, ...styles }))
}
