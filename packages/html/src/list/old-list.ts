import { flatten } from '@tocsmith/core/adapter'
import { checkOutlineDepth, percentDecode } from '@tocsmith/core/internal'
import { readLabel, walk, type Place } from '@tocsmith/html-rules'
import { htmlTree, type HtmlNode } from '../parse/node.js'

/** A `<ul>` or an `<ol>` that stands between markers. */
export interface OldList {
  element: HtmlNode
  entries: OldEntry[]
}

export interface OldEntry {
  item: HtmlNode
  link?: HtmlNode
  href?: string
  /** What `href` leads to, if that is in the page. */
  id?: string
  /** The text of the item, without that of its own list. */
  text: string
  sublist?: HtmlNode
  children: OldEntry[]
}

/** The first list between the markers in which every entry is a link into the page. */
export function readList({ start, stop }: Place<HtmlNode>): OldList | undefined {
  if (!stop) return undefined
  let found: OldList | undefined
  for (const node of nodesBetween(start, stop)) {
    walk(node, htmlTree, true, (element) => {
      if (found || element.name === 'template') return undefined
      if (!isList(element) || element.start < start.end || element.end > stop.start) return true
      const list = { element, entries: entriesOf(element, 1) }
      const all = allEntries(list)
      const linked = all.every(({ id, link, text }) => id !== undefined || !(link || text))
      if (linked && all.some(({ link }) => link)) found = list
      return undefined
    })
  }
  return found
}

export function allEntries({ entries }: OldList): OldEntry[] {
  return flatten(entries)
}

/** A list closes the paragraph that a marker stands in, so the two may have different parents. */
function* nodesBetween(start: HtmlNode, stop: HtmlNode): Generator<HtmlNode> {
  for (let node = start; node.parent; node = node.parent) {
    const siblings = node.parent.children
    for (let at = siblings.indexOf(node) + 1; at < siblings.length; at++) {
      if (siblings[at]!.start >= stop.start) return
      yield siblings[at]!
    }
  }
}

function isList({ name }: HtmlNode): boolean {
  return name === 'ul' || name === 'ol'
}

function entriesOf(list: HtmlNode, depth: number): OldEntry[] {
  checkOutlineDepth(depth)
  const entries: OldEntry[] = []
  for (const child of list.children) {
    const last = entries.at(-1)
    // Older pages put a sublist after its item, and not inside it.
    if (isList(child) && last) addSublist(last, child, depth)
    else if (child.name) entries.push(readEntry(child, depth))
  }
  return entries
}

function readEntry(item: HtmlNode, depth: number): OldEntry {
  const children = (node: HtmlNode): HtmlNode[] => node.children.filter((child) => !isList(child))
  const entry: OldEntry = {
    item,
    text: readLabel(item, { ...htmlTree, children }).text,
    children: [],
  }
  walk(item, htmlTree, true, (node) => {
    if (isList(node)) return void addSublist(entry, node, depth)
    const href = node.name === 'a' && !entry.link ? node.attribute('href') : undefined
    if (href !== undefined) Object.assign(entry, { link: node, href, id: idIn(href) })
    return true
  })
  return entry
}

function addSublist(entry: OldEntry, list: HtmlNode, depth: number): void {
  entry.sublist ??= list
  for (const child of entriesOf(list, depth + 1)) entry.children.push(child)
}

function idIn(href: string): string | undefined {
  return href.startsWith('#') ? percentDecode(href.slice(1)) : undefined
}
