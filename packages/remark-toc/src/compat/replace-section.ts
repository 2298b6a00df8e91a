import { labelOf } from '@tocsmith/html-rules/tokens'
import type { Entry } from '@tocsmith/core'
import { toOutline } from '@tocsmith/core/adapter'
import type { Root } from 'mdast'
import { phrasingTokens } from '../mdast/tokens.js'
import { contents } from './contents.js'
import type { TocSettings } from './options.js'
import { search } from './search.js'

const CONTENTS = '(table[ -]of[ -])?contents?|toc'

/** Do as remark-toc 9: the list takes the place of all that the Contents section holds. */
export function replaceSection(tree: Root, options: TocSettings): Entry[] {
  const settings = { tight: true, ...options, heading: options.heading || CONTENTS }
  const { index, endIndex, listed } = search(tree, settings, 'slugged')
  const list = contents(listed, settings)
  if (list)
    tree.children = [...tree.children.slice(0, index), list, ...tree.children.slice(endIndex)]

  const outlined = index < 0 ? search(tree, { ...settings, heading: '' }, 'slugged').listed : listed
  return toOutline(
    outlined.map(({ node, id }) => ({
      level: node.depth,
      ...labelOf(phrasingTokens(node)),
      id,
      generated: true,
    })),
  )
}
