// The script's place in a page of the site.
import { parseHtml, type HtmlNode } from '@tocsmith/html/internal'
import { isXhtmlPath, type Splice } from '@tocsmith/text'
import { MARK } from './script.js'

/** The scripts that an earlier run has put in the page. A code sample that shows one is not among them. */
export function ownScriptsIn(text: string, path: string): HtmlNode[] {
  return text.includes(MARK) ? elementsOf(parse(text, path)).filter(isOwn) : []
}

/** The edits that leave the page with `element` as its one script of ours, or with none. */
export function scriptSplices(text: string, path: string, element = ''): Splice[] {
  const elements = elementsOf(parse(text, path))
  const old = elements.filter(isOwn)
  const removals = old.map(({ start, end }) => ({ start, end, text: '' }))
  if (!element) return removals
  const others = elements.filter((each) => !isOwn(each))
  const at = placeIn(others, element.startsWith('<script src')) ?? text.length
  const same = removals.find(({ start, end }) => start === at || end === at)
  if (!same) return [...removals, { start: at, end: at, text: element }]
  same.text = element
  return old.length === 1 && text.slice(same.start, same.end) === element ? [] : removals
}

/** Late in the head, since the declaration of the encoding must stay near the top. */
function placeIn(elements: HtmlNode[], hasUrl: boolean): number | undefined {
  const written = elements.filter(({ start }) => start >= 0)
  // A <base> changes the meaning of the URLs that follow it.
  const base = hasUrl ? written.find(({ name }) => name === 'base') : undefined
  if (base) return base.start
  const head = elements.find(({ name }) => name === 'head')
  const last = written.findLast(({ parent }) => parent === head)
  if (last) return last.end
  if (head && head.start >= 0) return head.contentStart
  return written.find(({ name }) => name !== 'html')?.start
}

function parse(text: string, path: string): HtmlNode {
  return parseHtml(text, { xml: isXhtmlPath(path) })
}

function isOwn(node: HtmlNode): boolean {
  return node.name === 'script' && node.attribute(MARK) !== undefined
}

/** In document order. A page may be nested too deeply for recursion. */
function elementsOf(document: HtmlNode): HtmlNode[] {
  const elements: HtmlNode[] = []
  const waiting = [document]
  for (let node; (node = waiting.pop());) {
    if (node.type === 'element') elements.push(node)
    for (const child of node.children.toReversed()) waiting.push(child)
  }
  return elements
}
