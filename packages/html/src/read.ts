import { readPage, type HtmlPage, type SelectorOptions } from '@tocsmith/html-rules'
import { selectIn } from '@tocsmith/html-rules/select'
import { uniqueBy } from '@tocsmith/text'
import { parseHtml } from './parse/index.js'
import { htmlTree, type HtmlNode } from './parse/node.js'

export interface ReadHtmlOptions extends SelectorOptions {
  /**
   * Parse as XML, as a browser does for `application/xhtml+xml`.
   * @default false
   */
  xml?: boolean
}

export interface HtmlSource extends HtmlPage<HtmlNode> {
  source: string
  document: HtmlNode
}

/** Parse `source`, and find its headings and link targets. */
export function readHtml(
  source: string,
  { root, selector, xml }: ReadHtmlOptions = {},
): HtmlSource {
  const document = parseHtml(source, { xml })
  const page = readPage(document, htmlTree, {
    within: root ? selectAll(document, root, 'root') : undefined,
    only: selector ? selectAll(document, selector, 'selector') : undefined,
  })
  // An element that a browser implies or clones has no start tag of its own to take an ID.
  const written = page.headings.filter(({ node }) => node.start >= 0)
  const headings = uniqueBy(written, ({ node }) => node.start)
  return { source, document, headings, targets: page.targets }
}

/** The elements of parsed text that match. `option` names the selector's origin in an error. */
export function selectAll(root: HtmlNode, selector: string, option: string): Set<HtmlNode> {
  return selectIn(root, htmlTree, selector, option)
}
