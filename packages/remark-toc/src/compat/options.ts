import { aBoolean, aPattern, aPositiveInteger, aString, type Checks } from '@tocsmith/core/adapter'
import type { Test } from 'unist-util-is'
import { aTest } from '../mdast/parents.js'

/** The options of mdast-util-toc. */
export interface TocOptions {
  /**
   * The heading whose section is the table of contents: only the headings after that section are
   * listed. A string is a regular expression for the whole text, in any letter case.
   * @default none, which lists the whole tree
   */
  heading?: string | RegExp | null
  /**
   * Headings to leave out, matched as `heading` is.
   * @default none
   */
  skip?: string | RegExp | null
  /** @default 1 */
  minDepth?: number | null
  /** @default 6 */
  maxDepth?: number | null
  /**
   * The nodes whose headings are listed, as a unist-util-is test.
   * @default the tree itself
   */
  parents?: Test
  /**
   * Leave no blank lines between the items.
   * @default false
   */
  tight?: boolean | null
  /** @default false */
  ordered?: boolean | null
  /**
   * Goes between the `#` and the ID in every link.
   * @default ''
   */
  prefix?: string | null
  /**
   * Slug `<script>`, `<title>` and the other tags of GFM's tag filter as the text that GitHub shows.
   * @default false
   */
  tagfilter?: boolean | null
}

/** Checked options, in which `null` has given way to the default. */
export type TocSettings = { [Name in keyof TocOptions]: NonNullable<TocOptions[Name]> }

export const tocChecks: Checks<TocOptions> = {
  heading: aPattern,
  skip: aPattern,
  minDepth: aPositiveInteger,
  maxDepth: aPositiveInteger,
  parents: aTest,
  tight: aBoolean,
  ordered: aBoolean,
  prefix: aString,
  tagfilter: aBoolean,
}
