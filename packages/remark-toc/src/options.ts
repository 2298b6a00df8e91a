import type { CommonOptions } from '@tocsmith/core'
import {
  aBoolean,
  aPattern,
  aString,
  checkOptions,
  commonChecks,
  either,
  oneOf,
  type Checks,
} from '@tocsmith/core/adapter'
import type { Test } from 'unist-util-is'
import { aVariableName } from './mdx-export.js'
import { aTest } from './mdast/parents.js'

/** The plugin's options, once `null` has given way to the default. */
export interface Settings extends CommonOptions {
  /**
   * The heading under which the list goes when there are no markers, or `false` for none. A string
   * is a regular expression for the whole label, in any letter case.
   * @default "Contents", "Table of contents" or "TOC"
   */
  heading?: string | RegExp | false
  /**
   * The nodes whose headings are listed, as a unist-util-is test: `['root', 'blockquote']`.
   * @default all but quotes, list items and footnotes
   */
  parents?: Test
  /**
   * Leave no blank lines between the items.
   * @default true
   */
  tight?: boolean
  /**
   * Read `{#id}` at the end of a heading as its ID.
   * @default false, but true for the pandoc, mkdocs and vitepress styles
   */
  headingIds?: boolean
  /**
   * Goes before the ID in links and in `file.data.toc`, but not on headings: for a later step that
   * prefixes IDs itself, as rehype-sanitize does with `user-content-`.
   * @default ''
   */
  linkPrefix?: string
  /**
   * The result is Markdown for a host such as GitHub, which writes the IDs. Link to the IDs that
   * the host will make, and write none.
   * @default false
   */
  hosted?: boolean
  /**
   * In MDX, export the outline under this name: `'toc'` adds `export const toc`.
   * @default no export
   */
  exportAs?: string
  /**
   * Give the output of remark-toc 9, and take only its options. It writes no IDs, and deletes all
   * that the Contents section holds.
   * @default false
   */
  compat?: boolean
}

/** `null` means the default, as everywhere in unified. */
export type Options = { [Name in keyof Settings]?: Settings[Name] | null } & {
  /**
   * Under `compat` only: as for `toc()`.
   * @default false
   */
  tagfilter?: boolean | null
}

const checks: Checks<Settings> = {
  ...commonChecks,
  heading: /* @__PURE__ */ either(aPattern, /* @__PURE__ */ oneOf(false)),
  parents: aTest,
  tight: aBoolean,
  headingIds: aBoolean,
  linkPrefix: aString,
  hosted: aBoolean,
  exportAs: aVariableName,
  compat: aBoolean,
}

export function toSettings(options: Options | null | undefined): Settings {
  const given = checkOptions(options, checks) as Settings
  return { headingIds: given.slug?.headingIds, ...given }
}
