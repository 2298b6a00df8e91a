import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import { readPage, type HtmlPage, type SelectorOptions } from '@tocsmith/html-rules'
import { domTree, isElement, isParent } from '@tocsmith/html-rules/dom'

/** `caller` names the function in the error. */
export function checkRoot(root: unknown, caller: string): asserts root is ParentNode {
  if (isParent(root)) return
  const reason = `${caller} takes a document or an element; check that your query found one`
  throw new TocsmithError('invalid-input', reason)
}

/** The headings inside `root`, and the link targets of the whole tree that it is part of. */
export function readDom(root: ParentNode, options: SelectorOptions = {}): HtmlPage<Node> {
  return readPage<Node>(root.getRootNode(), domTree, {
    within: options.root ? selectAll(root, options.root, 'root') : new Set([root]),
    only: options.selector ? selectAll(root, options.selector, 'selector') : undefined,
  })
}

/** The elements that match, `root` included. `option` names the selector's origin in an error. */
function selectAll(root: ParentNode, selector: string, option: string): Set<Node> {
  try {
    const found = new Set<Node>(root.querySelectorAll(selector))
    return isElement(root) && root.matches(selector) ? found.add(root) : found
  } catch {
    throw invalidOption(`option "${option}" is not a CSS selector: "${selector}"`)
  }
}
