import { aBoolean, aFunction, aPattern, aPositiveInteger, aString, strings } from './check.js'
import { either, oneOf, type Checks } from './check.js'
import type { IdScope } from './id-scope.js'
import type { SlugStyle } from './slug/style.js'

/** The options that every adapter takes, spelled the same in each. */
export interface CommonOptions {
  /**
   * The lowest level to list: 2 leaves out h1.
   * @default 1
   */
  minDepth?: number
  /**
   * The highest level to list: 3 leaves out h4 and below.
   * @default Infinity
   */
  maxDepth?: number
  /**
   * Headings to leave out; their subheadings stay. A string is a regular expression for the
   * whole label, in any letter case.
   */
  skip?: string | RegExp | ((heading: { level: number; text: string; id: string }) => boolean)
  /**
   * Turns a heading's text into its ID: a style that core exports, or your own function.
   * @default github
   */
  slug?: SlugStyle
  /**
   * Goes before every generated ID. Explicit IDs stay as they are.
   * @default ''
   */
  prefix?: string
  /**
   * Render an ordered list.
   * @default false
   */
  ordered?: boolean
  /**
   * Give each entry a `number`, such as `2.1`, which lists show before the label.
   * @default false
   */
  numbered?: boolean
  /**
   * `fill` adds an entry of kind `gap` for each skipped level.
   * @default 'collapse'
   */
  gaps?: 'collapse' | 'fill'
  /**
   * IDs that the layout around each page uses, such as `main`. No generated ID takes one.
   * @default []
   */
  reserved?: readonly string[]
  /** A `createIdScope()` that several parts of one page share, to keep their IDs apart. */
  scope?: IdScope
}

export const commonChecks: Checks<CommonOptions> = {
  minDepth: aPositiveInteger,
  maxDepth: aPositiveInteger,
  skip: /* @__PURE__ */ either(aPattern, aFunction),
  slug: ['a function, such as a style imported from core', aFunction[1]],
  prefix: aString,
  ordered: aBoolean,
  numbered: aBoolean,
  gaps: /* @__PURE__ */ oneOf('collapse', 'fill'),
  reserved: strings,
  scope: ['a createIdScope()', (value) => !!(value as IdScope).unique],
}
