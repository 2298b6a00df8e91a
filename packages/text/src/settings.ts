import type { CommonOptions } from '@tocsmith/core'
import type { Host } from '@tocsmith/core/internal'

/** The Markdown blocks that can hold a heading. */
export const parentNames = ['root', 'blockquote', 'listItem', 'footnoteDefinition'] as const

export type ParentName = (typeof parentNames)[number]

/** The hosts whose Markdown differs in its syntax or its IDs. */
export type DialectName = Host

/** Checked options, as formats get them. */
export interface Settings extends CommonOptions {
  /** The language, by name or alias. Without it, `path` or a shebang decides. */
  lang?: string
  /** The file's name, to tell the language by and to put in errors. The file is not opened. */
  path?: string
  /** Markdown: whose it is, as a site's profile says. It is no option; see `dialectOf`. */
  dialect?: DialectName
  /**
   * Markdown: read `{#id}` at the end of a heading as its ID.
   * @default true where the host of the slug style reads it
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
}
