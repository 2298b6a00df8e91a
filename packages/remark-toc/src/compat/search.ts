import { createIdScope, github } from '@tocsmith/core'
import { toExpression } from '@tocsmith/core/internal'
import type { Heading, Nodes } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { githubText } from '../mdast/github-text.js'
import { readId } from '../mdast/node-id.js'
import { parentTest } from '../mdast/parents.js'
import { checkDepth, walk } from '../mdast/walk.js'
import type { TocSettings } from './options.js'

export interface Listed {
  node: Heading
  /** What the link has after its `#`. */
  id: string
}

export interface Search {
  /** Where the section of `heading` starts and ends, or -1. */
  index: number
  endIndex: number
  listed: Listed[]
}

/**
 * Find what mdast-util-toc would list. That tool slugs an explicit ID as if it were a title, which
 * breaks the link to `My.Id`; `explicitIds: 'slugged'` does the same.
 */
export function search(
  tree: Nodes,
  settings: TocSettings,
  explicitIds: 'verbatim' | 'slugged',
): Search {
  const { minDepth = 1, maxDepth = Infinity, prefix = '' } = settings
  const heading = settings.heading ? toExpression(settings.heading) : undefined
  const skip = settings.skip ? toExpression(settings.skip) : undefined
  const isListedIn = parentTest(settings.parents || ((node) => node === tree))
  const textOf = githubText(tree, !!settings.tagfilter)
  const scope = createIdScope()
  const listed: Listed[] = []
  let opening: Heading | undefined
  let index = -1
  let endIndex = 0

  function idOf(node: Heading): string {
    const explicit = readId(node)
    if (!explicit || explicitIds === 'slugged')
      return scope.unique(github(explicit ?? textOf(node)))
    scope.reserve(explicit)
    return explicit
  }

  walk(tree, (node, position, parent) => {
    if (node.type !== 'heading') return mayHoldHeading(node.type)
    checkDepth(node)
    const id = prefix + idOf(node)
    if (!isListedIn(parent)) return false
    if (heading && !opening) {
      if (matches(heading, node)) [opening, index] = [node, position + 1]
      return false
    }
    if (opening && !endIndex && node.depth <= opening.depth) endIndex = position
    const wanted = node.depth >= minDepth && node.depth <= maxDepth
    if (wanted && (endIndex || !heading) && !(skip && matches(skip, node)))
      listed.push({ node, id })
    return false
  })

  const length = 'children' in tree ? tree.children.length : 0
  return { index, endIndex: opening ? endIndex || length : -1, listed }
}

/** Most of a tree is these nodes and what is inside them, so passing over them saves most time. */
function mayHoldHeading(type: string): boolean {
  return type !== 'paragraph' && type !== 'table' && type !== 'code' && type !== 'html'
}

function matches(expression: RegExp, node: Heading): boolean {
  return expression.test(toString(node, { includeImageAlt: false }))
}
