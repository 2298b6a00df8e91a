import { invalidOption } from '@tocsmith/core/internal'
import { compile, type Options } from 'css-select'
import { htmlTree, type HtmlNode } from './parse/node.js'
import { walk } from './rules/tree.js'

const adapter: Options<HtmlNode, HtmlNode>['adapter'] = {
  isTag: (node): node is HtmlNode => node.type === 'element',
  getAttributeValue: (node, name) => node.attributes.get(name),
  hasAttrib: (node, name) => node.attributes.has(name),
  getName: (node) => node.name ?? '',
  getChildren: (node) => node.children,
  getParent: (node) => node.parent ?? null,
  getSiblings: (node) => node.parent?.children ?? [node],
  getText: textOf,
  removeSubsets: (nodes) => nodes,
}

function textOf(root: HtmlNode): string {
  let text = ''
  walk(root, htmlTree, true, (node) => ((text += htmlTree.text(node) ?? ''), true))
  return text
}

/** The elements under `root` that match. `option` names the selector's origin in an error. */
export function selectAll(root: HtmlNode, selector: string, option: string): Set<HtmlNode> {
  let matches: (node: HtmlNode) => boolean
  try {
    matches = compile(selector, { adapter })
  } catch (error) {
    const cause = (error as Error).message
    throw invalidOption(`option "${option}" is not a CSS selector: "${selector}" (${cause})`)
  }
  const found = new Set<HtmlNode>()
  walk(root, htmlTree, true, (node) => {
    if (node.name && matches(node)) found.add(node)
    return true
  })
  return found
}
