import type { CommonOptions, Entry } from '@tocsmith/core'
import { assignIds, checkOptions, commonChecks, toOutline } from '@tocsmith/core/adapter'
import { selectorChecks, type SelectorOptions } from '@tocsmith/html-rules'
import { checkRoot, readDom } from './read.js'

export interface AddIdsOptions extends CommonOptions, SelectorOptions {}

/** Give the headings inside `root` IDs, in place, and outline them. */
export function addIds(root: ParentNode, options?: AddIdsOptions): Entry[] {
  checkRoot(root, 'addIds')
  return outlineDom(root, checkOptions(options, { ...commonChecks, ...selectorChecks }))
}

/** `addIds` for options that are already checked. */
export function outlineDom(root: ParentNode, options: AddIdsOptions): Entry[] {
  const page = readDom(root, options)
  const taken = [...page.targets.keys()]
  // A detached element or a fragment is on its way into its document, and must not clash there.
  const owner = root.getRootNode().ownerDocument
  if (owner) for (const id of readDom(owner).targets.keys()) taken.push(id)

  const headings = assignIds(page.headings, options, { taken })
  // Selecting and nesting can throw, so they come before the page is changed.
  const outline = toOutline(headings, options)
  for (const { node, id, generated } of headings) {
    if (generated) (node as Element).setAttribute('id', id)
  }
  return outline
}
