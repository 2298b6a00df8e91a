// Writes an outline in the markup of a list that is kept by hand.
import { renderHtml, type Entry } from '@tocsmith/core'
import { escapeHtml } from '@tocsmith/core/adapter'
import { BLANK, runStart } from '@tocsmith/text'
import type { HtmlNode } from '../parse/node.js'
import { contentEndOf } from '../parse/spans.js'
import { escapeTemplateSigns } from '../template/tags.js'
import { allEntries, type OldEntry, type OldList } from './old-list.js'

export interface Restyling {
  /** Absent to keep the tags that the list has. */
  ordered?: boolean
  /** Whether an entry that stays needs its heading's label in place of its own. */
  isOutdated(old: OldEntry, entry: Entry): boolean
}

/** The white space before the parts of a list. */
interface Spacing {
  item: string
  listEnd: string
  sublist: string
  sublistEnd: string
  /** Before the `</li>` that follows a sublist. */
  itemEnd: string
  /** What each level adds to the indent. */
  step: string
}

/** The number at the start of an entry's markup, after any tags. */
const leadingNumber = /^((?:\s|<[^>]*>)*)\d+(?:\.\d+)*/

/** `outline` in place of `old`. An entry that stays keeps its markup, and a new one its classes. */
export function restyle(
  source: string,
  old: OldList,
  outline: readonly Entry[],
  { ordered, isOutdated }: Restyling,
): string {
  const known = new Map(allEntries(old).map((entry) => [entry.id, entry]))
  const spacing = spacingOf(source, old)
  const indented = (space: string, depth: number): string =>
    /[\r\n]/.test(space) ? space + spacing.step.repeat(depth) : space
  const startTag = ({ start, contentStart }: HtmlNode): string => source.slice(start, contentStart)

  /** `like` are the entries that were at this depth, or else at the deepest. */
  function list(entries: readonly Entry[], tag: string, like: OldEntry[], depth: number): string {
    const name = (ordered ?? /^<ol/i.test(tag)) ? 'ol' : 'ul'
    const deeper = like.flatMap(({ children }) => children)
    const sublist = like.find((entry) => entry.sublist)?.sublist
    const newTag = sublist ? `<${sublist.name}${classOf(sublist)}>` : `<${name}>`
    const model = like.find(({ link }) => link) ?? like[0]!

    const items = entries.map((entry) => {
      const own = known.get(entry.id)
      let html = own ? startTag(own.item) : `<li${classOf(model.item)}>`
      html += own ? keptBody(own, entry) : entry.text && newLink(entry, model)
      if (entry.children.length > 0) {
        const inner = own?.sublist ? startTag(own.sublist) : newTag
        html += indented(spacing.sublist, depth)
        html += list(entry.children, inner, deeper.length > 0 ? deeper : [model], depth + 1)
        html += indented(spacing.itemEnd, depth)
      }
      return `${indented(spacing.item, depth)}${html}</li>`
    })
    const end = depth === 0 ? spacing.listEnd : indented(spacing.sublistEnd, depth - 1)
    return `<${name}${tag.slice('<ul'.length)}${items.join('')}${end}</${name}>`
  }

  function keptBody(own: OldEntry, entry: Entry): string {
    const { item, link, sublist } = own
    // A sublist in a `<details>` or the like cannot be cut off from the link.
    if (sublist && sublist.parent !== item && sublist.parent !== item.parent) {
      return newLink(entry, own)
    }
    const end = sublist?.parent === item ? sublist.start : contentEndOf(source, item)
    const upTo = (start: number): string => source.slice(start, end).trimEnd()
    if (isOutdated(own, entry)) {
      const before = source.slice(item.contentStart, link!.contentStart)
      return before + labelOf(entry) + upTo(contentEndOf(source, link!))
    }
    const body = upTo(item.contentStart)
    return entry.number ? body.replace(leadingNumber, `$1${entry.number}`) : body
  }

  return list(outline, startTag(old.element), old.entries, 0)
}

function newLink(entry: Entry, model: OldEntry): string {
  return linkOf(entry).replace('<a', () => `<a${classOf(model.link)}`)
}

function linkOf(entry: Entry): string {
  const nav = renderHtml([{ ...entry, children: [] }])
  return escapeTemplateSigns(nav.slice(nav.indexOf('<a '), nav.lastIndexOf('</li>')))
}

function labelOf(entry: Entry): string {
  const link = linkOf(entry)
  return link.slice(link.indexOf('>') + 1, -'</a>'.length)
}

function classOf(element: HtmlNode | undefined): string {
  const names = element?.attribute('class')
  return names ? ` class="${escapeHtml(names)}"` : ''
}

function spacingOf(source: string, { element, entries }: OldList): Spacing {
  const before = (offset: number): string => source.slice(runStart(source, BLANK, offset), offset)
  const beforeEnd = (node: HtmlNode): string => before(contentEndOf(source, node))
  const item = before(entries[0]!.item.start)
  const listEnd = beforeEnd(element)
  const parent = entries.find(({ children }) => children.length > 0)
  if (!parent) {
    const unit = /[\r\n]/.test(listEnd) ? item.slice(listEnd.length) : ''
    const sublist = item + unit
    return { item, listEnd, sublist, sublistEnd: sublist, itemEnd: item, step: unit + unit }
  }
  return {
    item,
    listEnd,
    sublist: before(parent.sublist!.start),
    sublistEnd: beforeEnd(parent.sublist!),
    itemEnd: beforeEnd(parent.item),
    step: /[ \t]*$/.exec(before(parent.children[0]!.item.start).slice(item.length))![0],
  }
}
