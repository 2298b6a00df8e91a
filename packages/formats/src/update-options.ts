import type { Entry, MarkdownOptions } from '@tocsmith/core'
import { aBoolean, type Checks } from '@tocsmith/core/adapter'
import { markdownChecks, type MarkerOptions } from '@tocsmith/core/internal'
import type { Settings, Splice } from '@tocsmith/text'
import { outlineChecks, type OutlineOptions } from './options.js'

export interface UpdateOptions extends OutlineOptions, MarkdownOptions {
  /**
   * Markdown: list the headings above the list too. In HTML the whole page is always listed.
   * @default false
   */
  all?: boolean
  /**
   * A line to put above the list, between the markers. In Markdown it is set in bold, unless it is
   * already a heading or emphasis: `## Contents`, `_Contents_`.
   * @default the title that is there, or none
   */
  title?: string
  /**
   * Markdown: when the text has no place for a list, put markers after its title.
   * @default false
   */
  insert?: boolean
}

/** What the command knows of a file, beside the options. */
export interface UpdateContext extends Pick<Settings, 'dialect'> {
  /** Nobody has asked for a list in this very file, as when it was found in a folder. */
  unasked?: boolean
  /** Without it, a list across files is left as it is. */
  listFiles?: ListFiles
}

/** A row of a list across files: a folder, a page, or a heading in a page. */
export interface FileEntry extends Pick<Entry, 'level' | 'text' | 'content'> {
  /** The link's destination, as Markdown has it. A folder with no page may have none. */
  destination?: string
}

/** The rows that a marker asks for, in order. `rest` is the file's text without such lists. */
export type ListFiles = (
  options: MarkerOptions & { files: string },
  rest: string,
) => Promise<FileEntry[]>

export type UpdateSettings = UpdateOptions & Settings & UpdateContext

export const updateChecks: Checks<UpdateOptions> = {
  ...outlineChecks,
  ...markdownChecks,
  all: aBoolean,
  title: ['one line of text', (value) => typeof value === 'string' && !/[\r\n]/.test(value)],
  insert: aBoolean,
}

export interface Plan {
  /** None when the text is up to date. */
  splices: Splice[]
  /**
   * `no-place`: Markdown with neither markers nor a Contents heading, and nothing inserted.
   * `skipped`: the text says `<!-- DOCTOC SKIP -->`. HTML needs no place, as it takes IDs anyway.
   * `template`: HTML with template tags that is `unasked`.
   * `own-list`: it has a table of contents that its host makes, or that is not ours to change.
   */
  status: 'placed' | 'no-place' | 'skipped' | 'template' | 'own-list'
  /** The offset of the place of a table of contents that has entries or lists files, if the splices change it. */
  listStart?: number
  /** What the author should know about the result. */
  warnings?: { message: string; line?: number }[]
}
