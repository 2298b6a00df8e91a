// The text of the list that a place should hold: a new one, or the old one brought up to date.
import { renderMarkdown } from '@tocsmith/core'
import { flatten, toOutline } from '@tocsmith/core/adapter'
import {
  lettersOf,
  offeredBy,
  reviseList,
  type Item,
  type ListContext,
} from '@tocsmith/core/internal'
import { definitionsOf, dialectOf, labelKey, type MarkdownDocument } from '@tocsmith/markdown'
import { lineEndAt, Lines, matchAt, toExtent, type Splice } from '@tocsmith/text'
import type { Plan, UpdateSettings } from '../../update-options.js'
import type { Place } from './place.js'
import { readList, type TextItem } from './read-list.js'
import { EntryWriter } from './write-entry.js'
import { isOrdered, writeList } from './write-list.js'

export interface ListText {
  /** Without a final line end. Absent if the old list is to stay as it is. */
  list?: string
  /** What its new links in reference style need. */
  definitions?: string[]
  /** The keys of the definitions that it had before. */
  references?: string[]
  warnings?: Plan['warnings']
}

export function listTextFor(
  place: Place,
  document: MarkdownDocument,
  context: ListContext & { options: UpdateSettings },
): ListText {
  const { options, headings } = context
  const { ordered, bullet } = options
  const fresh = renderMarkdown(toOutline(offeredBy(context), { ...options, skip: undefined }), {
    ordered,
    bullet,
  }).slice(0, -1)
  const former = place.lines.join('\n')
  const indent = dialectOf(options).listIndent
  if (!former) return { list: indent > 2 ? withIndent(fresh, indent) : fresh }
  // With no heading to list, the old entries may well be for something else.
  if (former === fresh || (!fresh && place.isHandKept)) return { list: former }

  // A number that an edit has just taken from a title is not the list's own.
  const known = [...headings.map(({ text }) => text), ...(context.renamed?.values() ?? [])]
  const titles = new Set(known.map(lettersOf))
  const old = readList(place.lines, document, options, titles)
  const { items, isStale, dead, isForeign } = reviseList(old, context)
  const line = new Lines(document.source).locate(place.head.end).line
  if (isForeign && place.isHandKept && !options.slug && !options.prefix) {
    const message =
      'the table of contents was left as it is, since its links are to other IDs than GitHub makes; set "slug" to the host that it is for'
    return { warnings: [{ message, line }] }
  }
  const warnings = dead.map(({ label }) => ({
    message: `the entry "${label}" leads nowhere, and stays for the sake of its other words`,
    line,
  }))
  if (!isStale && !breaksOptions(flatten(items), options)) return { list: former, warnings }

  const writer = new EntryWriter(document, context)
  const textOf = writer.textOf.bind(writer)
  const list = writeList(items, old, { ordered, bullet, indent, textOf }).join('\n')
  const references = flatten(old).flatMap(({ entry }) => entry?.reference ?? [])
  return { list, definitions: writer.definitions, references, warnings }
}

/** A new `list` for a host that wants each level `step` columns in, whatever its marker. */
function withIndent(list: string, step: number): string {
  /** Where the marker of each open level stands. */
  let columns: number[] = []
  return list.replace(
    /^( *)((?:(?:[-*+]|\d+\.)(?: |$))+)/gm,
    (_, indent: string, markers: string) => {
      const outer = columns.filter((column) => column < indent.length)
      columns = [
        ...outer,
        ...[...markers.matchAll(/\S+/g)].map(({ index }) => indent.length + index),
      ]
      return ' '.repeat(outer.length * step) + markers
    },
  )
}

/** Whether an option asks for another style than the list has. */
function breaksOptions(
  items: Item<TextItem>[],
  { ordered, bullet, numbered }: UpdateSettings,
): boolean {
  return items.some(({ old, number }) => {
    if (!old) return false
    const { marker, labelNumber = '', entry } = old
    const shown = /\d+(\.\d+)*/.exec(labelNumber || (entry?.before ?? ''))?.[0]
    if (numbered !== undefined && number && shown !== (numbered ? number : undefined)) return true
    if (ordered !== undefined && ordered !== isOrdered(marker)) return true
    return bullet !== undefined && !isOrdered(marker) && marker !== bullet
  })
}

/** The edit that adds `definitions` below the last of those that the list already uses. */
export function definitionSplices(
  { source, blocks }: MarkdownDocument,
  { definitions = [], references = [] }: ListText,
): Splice[] {
  if (definitions.length === 0) return []
  const used = new Set(references)
  const last = blocks
    .flatMap((block) => (block.parent ? [] : definitionsOf(source, block).list))
    .findLast(({ label }) => used.has(labelKey(label)))
  const start = last
    ? matchAt(/[\r\n]|$/g, source, last.end)!.index
    : toExtent(source, 0, source.length).end
  const lines = last ? definitions : ['', ...definitions]
  return [
    { start, end: start, text: lines.map((line) => lineEndAt(source, start) + line).join('') },
  ]
}
