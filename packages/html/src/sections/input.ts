import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { readPage, type Tree } from '@tocsmith/html-rules'
import { domTree, isParent } from '@tocsmith/html-rules/dom'
import { hastTree } from '@tocsmith/html-rules/hast'
import type { Nodes } from 'hast'
import { findSections } from './algorithm.js'
import type { Page, Sectioning } from './model.js'
import type { SectioningOptions } from './options.js'
import { readText } from './text.js'

/** HTML text, a hast tree, or a DOM document, element or fragment. */
export type SectionsInput = string | Nodes | { nodeType: number }

export function readSections(
  input: SectionsInput,
  options: SectioningOptions,
): Sectioning<unknown> {
  return findSections(toPage(input, options), options)
}

function toPage(input: unknown, options: SectioningOptions): Page<unknown> {
  if (typeof input === 'string') return readText(input, options)
  if (options.root) {
    throw invalidOption('option "root" is for HTML text; with a tree, pass the element to outline')
  }
  if (isParent(input)) return readTree(input.getRootNode(), input, domTree)
  if (isHast(input)) return readTree(input, input, hastTree)
  const reason =
    'sections come from HTML as a string, a hast root or element, or a DOM document or element; ' +
    'decode bytes first'
  throw new TocsmithError('invalid-input', reason)
}

function isHast(value: unknown): value is Nodes {
  if (!isObject(value) || !Array.isArray(value.children)) return false
  return value.type === 'root' || (value.type === 'element' && isObject(value.properties))
}

function readTree<Node>(document: Node, part: Node, tree: Tree<Node>): Page<Node> {
  return { tree, document, within: new Set([part]), ...readPage(document, tree) }
}
