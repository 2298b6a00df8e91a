import { TocsmithError } from '@tocsmith/core'
import { checkOptions } from '@tocsmith/core/adapter'
import type { List, Nodes } from 'mdast'
import { contents } from './contents.js'
import { tocChecks, type TocOptions, type TocSettings } from './options.js'
import { search } from './search.js'

export interface TocResult {
  /** The index of the node after `heading`: -1 if it is not there, `undefined` if not asked for. */
  index: number | undefined
  /** The index of the first node after the section of `heading`; -1 and `undefined` likewise. */
  endIndex: number | undefined
  /** The list, unless there is no heading to put in it. */
  map: List | undefined
}

/** A drop-in for mdast-util-toc 7.2: a list of links to GitHub's IDs. `tree` is not changed. */
export function toc(tree: Nodes, options?: TocOptions | null): TocResult {
  if (typeof tree?.type !== 'string') {
    throw new TocsmithError('invalid-input', 'expected an mdast node; parse the Markdown first')
  }
  const settings = checkOptions(options, tocChecks) as TocSettings
  const { index, endIndex, listed } = search(tree, settings, 'verbatim')
  const map = contents(listed, settings)
  return settings.heading
    ? { index, endIndex, map }
    : { index: undefined, endIndex: undefined, map }
}
