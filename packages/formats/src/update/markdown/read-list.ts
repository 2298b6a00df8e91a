// A list as its lines have it. It goes by indentation, which shows what the author meant to nest.
import { checkOutlineDepth, closeSections, lettersOf, type OldItem } from '@tocsmith/core/internal'
import { decode, plainLabel, type MarkdownDocument } from '@tocsmith/markdown'
import type { Settings } from '@tocsmith/text'
import { widthOf } from '../../columns.js'
import { asParsed, namesOwnFile, splitUrl } from '../../links/destination.js'
import { hasProse, listMarker, readEntry, sectionNumber, type Entry } from './entries.js'

export interface TextItem extends OldItem<TextItem> {
  parent?: TextItem
  /** The blank lines above it. */
  blanks: string[]
  indent: string
  /** `-` or `1.` */
  marker: string
  /** What parts the marker from the text. */
  space: string
  /** The rest of its first line. */
  text: string
  /** It shares its line with its parent, which is a filler: `- - [Deep](#deep)`. */
  sharesLine: boolean
  /** Its further lines. */
  more: string[]
  entry?: Entry
  /** The section number at the start of its label, if that is no part of the heading's title. */
  labelNumber?: string
}

/** Read `lines`, of which the first is an item. `titles` holds the letters of each heading. */
export function readList(
  lines: readonly string[],
  document: MarkdownDocument,
  settings: Settings,
  titles: ReadonlySet<string>,
): TextItem[] {
  const list: TextItem[] = []
  const open: { level: number; item: TextItem }[] = []
  let blanks: string[] = []

  function add(match: RegExpExecArray, sharesLine: boolean): void {
    const [lead, indent, marker, space] = match as unknown as [string, string, string, string]
    const text = match.input.slice(lead.length)
    const width = widthOf(indent)
    // One column is no step: numbers may be aligned at their right.
    const parent = closeSections(open, width - 1)?.item
    const item: TextItem = {
      ...{ parent, blanks, indent, marker, space, text, sharesLine },
      ...{ more: [], hasProse: false, children: [] },
    }
    blanks = []
    ;(parent?.children ?? list).push(item)
    checkOutlineDepth(open.push({ level: width, item }))
    const inner = listMarker.exec(lead.replace(/\S/g, ' ') + text)
    if (inner && text) {
      item.text = ''
      add(inner, true)
    } else Object.assign(item, meaningOf(text, document, settings, titles))
  }

  for (const line of lines) {
    const match = listMarker.exec(line)
    if (match) add(match, false)
    else if (!line.trim()) blanks.push(line)
    else {
      const { item } = open.at(-1)!
      item.more = item.more.concat(blanks, line)
      item.hasProse = true
      blanks = []
    }
  }
  return list
}

function meaningOf(
  text: string,
  document: MarkdownDocument,
  settings: Settings,
  titles: ReadonlySet<string>,
): Partial<TextItem> {
  const entry = readEntry(text, document)
  if (!entry) return { hasProse: text.trim() !== '' }
  const textOf = (source: string): string => plainLabel(source, document)
  const [number] = sectionNumber.exec(entry.label) ?? []
  const labelNumber = number && !titles.has(lettersOf(textOf(entry.label))) ? number : undefined
  const label = textOf(entry.label.slice(labelNumber?.length))
  const fragment = ownFragmentOf(decode(entry.url, document.entities, true), settings)
  return { entry, label, labelNumber, ...fragment, hasProse: hasProse(entry) }
}

function ownFragmentOf(url: string, { path }: Settings): Pick<TextItem, 'fragment' | 'encoded'> {
  const isOwn = url.startsWith('#') || namesOwnFile(url, { path, isHtml: false })
  if (!isOwn) return {}
  const { fragment, decoded } = splitUrl(url)
  return { fragment: decoded, encoded: /[^\w-]/.test(fragment) ? asParsed(fragment) : undefined }
}
