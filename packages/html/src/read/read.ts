import { aBoolean, type Checks } from '@tocsmith/core/adapter'
import { readPage, selectorChecks, type HtmlPage, type SelectorOptions } from '@tocsmith/html-rules'
import { selectIn } from '@tocsmith/html-rules/select'
import { uniqueBy } from '@tocsmith/text'
import { parsePage, type Parsed } from '../parse/index.js'
import { htmlTree, type HtmlNode } from '../parse/node.js'

export interface ReadHtmlOptions extends SelectorOptions {
  /**
   * Parse as XML, as a browser does for `application/xhtml+xml`.
   * @default false
   */
  xml?: boolean
}

export const readChecks: Checks<ReadHtmlOptions> = { ...selectorChecks, xml: aBoolean }

export interface HtmlSource extends HtmlPage<HtmlNode>, Parsed {
  source: string
}

/** Parse `source`, and find its headings and link targets. */
export function readHtml(source: string, options: ReadHtmlOptions = {}): HtmlSource {
  return read(source, options, false)
}

/**
 * `readHtml` in a fraction of the time and memory. The tree has only the nodes that headings, IDs
 * and lists depend on, unless a selector is given: that can look at any node.
 */
export function skimHtml(source: string, options: ReadHtmlOptions = {}): HtmlSource {
  return read(source, options, !options.root && !options.selector)
}

function read(source: string, { root, selector, xml }: ReadHtmlOptions, skim: boolean): HtmlSource {
  const { document, destinations, directives } = parsePage(source, { xml, skim })
  const page = readPage(document, htmlTree, {
    within: root ? selectAll(document, root, 'root') : undefined,
    only: selector ? selectAll(document, selector, 'selector') : undefined,
  })
  // An element that a browser implies or clones has no start tag of its own to take an ID.
  const written = page.headings.filter(({ node }) => node.start >= 0)
  const headings = uniqueBy(written, ({ node }) => node.start)
  return { source, document, destinations, directives, headings, targets: page.targets }
}

/** The `<base>` that the page's relative links start from. */
export function baseOf({ directives }: HtmlSource): HtmlNode | undefined {
  return directives.find(({ name }) => name === 'base')
}

/** The elements of parsed text that match. `option` names the selector's origin in an error. */
export function selectAll(root: HtmlNode, selector: string, option: string): Set<HtmlNode> {
  return selectIn(root, htmlTree, selector, option)
}
