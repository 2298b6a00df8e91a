// The text of a list across files. What it lists comes from the caller, who has the files.
import { nest, renderMarkdown, TocsmithError } from '@tocsmith/core'
import { flatten, inFile } from '@tocsmith/core/adapter'
import { dialectOf, plainLabel, type MarkdownDocument } from '@tocsmith/markdown'
import { applySplices, Lines } from '@tocsmith/text'
import { widthOf } from '../../columns.js'
import { isAbsolute } from '../../links/destination.js'
import type { FileEntry, ListFiles, Plan, UpdateSettings } from '../../update-options.js'
import { hasProse, listMarker, readEntry } from './entries.js'
import type { Place } from './place.js'
import type { Placement } from './survey.js'
import { readList, type TextItem } from './read-list.js'
import { labelOf } from './write-entry.js'
import { isOrdered } from './write-list.js'

type Row = FileEntry & { number?: string; children: Row[] }

/** A plan for each list across files in the document. */
export async function planFileLists(
  { document, places }: Placement,
  listFiles: ListFiles,
  settings: UpdateSettings,
): Promise<Plan[]> {
  const { source } = document
  const own = places.filter(({ options }) => options?.files)
  const rest = applySplices(
    source,
    own.flatMap((place) => place.fill('')),
  )
  const plans: Plan[] = []
  for (const place of own) {
    try {
      const entries = await listFiles({ ...place.options, files: place.options!.files! }, rest)
      const list = textOf(entries, place, document, { ...settings, ...place.options })
      const splices = list === undefined ? [] : place.fill(list)
      const listStart = splices.length > 0 ? place.head.start : undefined
      plans.push({ splices, status: 'placed', listStart })
    } catch (error) {
      // A fault in a listed page is reported at the marker, with that page's name.
      const { code, message } = inFile(undefined, error)
      const { line } = new Lines(source).locate(place.head.start)
      throw new TocsmithError(code, message, { line, cause: error })
    }
  }
  return plans
}

/** The list in the style of the one that is there, or nothing if that one is up to date. */
function textOf(
  entries: FileEntry[],
  { lines }: Place,
  document: MarkdownDocument,
  settings: UpdateSettings,
): string | undefined {
  const read = (list: readonly string[]): TextItem[] =>
    flatten(readList(list, document, settings, new Set()))
  if (lines.length > 0 && !listMarker.test(lines[0]!)) throw wouldLose(lines[0]!)
  const old = read(lines)
  const remarks = remarksIn(old, entries, document)
  const [first] = old
  const nested = old.find(({ parent }) => parent && !parent.parent)
  const { ordered = !!first && isOrdered(first.marker) } = settings
  const { bullet = first && !isOrdered(first.marker) ? first.marker : '-' } = settings
  const step = nested ? widthOf(nested.indent) - widthOf(nested.parent!.indent) : 0
  const least = Math.max(step >= 4 ? 4 : 0, dialectOf(settings).listIndent)

  const write = (rows: Row[], indent: string): string[] =>
    rows.flatMap((row, index) => {
      const marker = ordered ? `${index + 1}. ` : `${bullet} `
      const inside = indent + ' '.repeat(Math.max(marker.length, least))
      const line = indent + marker + rowText(row) + (remarks.get(row.destination) ?? '')
      return [line, ...write(row.children, inside)]
    })
  const fresh = write(nest(entries, { numbered: settings.numbered }), '')

  // A formatter may have changed the indent, the numbers or the escapes.
  const meaningOf = (items: TextItem[]): string =>
    JSON.stringify(
      items.map((item) => [
        depthOf(item),
        isOrdered(item.marker) || (settings.bullet && item.marker),
        plainLabel(item.text, document),
        item.entry?.url,
      ]),
    )
  return meaningOf(old) === meaningOf(read(fresh)) ? undefined : fresh.join('\n')
}

function depthOf({ parent }: TextItem): number {
  return parent ? depthOf(parent) + 1 : 0
}

function rowText({ text, content, number, destination }: Row): string {
  if (destination === undefined) {
    return renderMarkdown([{ level: 1, id: '', text, number, children: [] }]).slice('- '.length, -1)
  }
  return `[${number ? `${number} ` : ''}${labelOf({ text, content })}](${destination})`
}

/** The author's words after each link, by its destination. It throws if any others would be lost. */
function remarksIn(
  old: readonly TextItem[],
  entries: readonly FileEntry[],
  document: MarkdownDocument,
): Map<string | undefined, string> {
  const destinations = new Map(
    entries.map(({ destination = '' }) => [
      readEntry(`[](${destination})`, document)?.url,
      destination,
    ]),
  )
  const remarks = new Map<string | undefined, string>()
  for (const { entry, text, more, children } of old) {
    if (more.length > 0) throw wouldLose(more.find((line) => line.trim())!)
    // An item with no link is the name of a folder, if it holds others.
    if (!entry && children.length > 0) continue
    if (!entry || isAbsolute(entry.url) || hasProse({ ...entry, after: '' })) throw wouldLose(text)
    if (!hasProse(entry)) continue
    const destination = destinations.get(entry.url)
    if (!destination || entry.before) throw wouldLose(text)
    remarks.set(destination, entry.after)
  }
  return remarks
}

function wouldLose(line: string): TocsmithError {
  const reason = `the list of files has no place for ${JSON.stringify(line.trim())}; move that out of the markers, or remove it`
  return new TocsmithError('invalid-input', reason)
}
