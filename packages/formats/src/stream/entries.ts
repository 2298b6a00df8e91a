import type { Identified } from '@tocsmith/core/adapter'
import { checkOutlineDepth, closeSections, select } from '@tocsmith/core/internal'
import type { Language, SourceHeading } from '@tocsmith/text'
import { readBatches, type StreamSettings } from './batches.js'
import type { StreamEntry } from './outline-stream.js'
import type { Part } from './source.js'

/** The listed entries of each piece of input, with the depths and numbers that `nest` would give. */
export async function* readEntries(
  parts: Part[],
  settings: StreamSettings,
): AsyncGenerator<{ language: Language; entries: StreamEntry[] }, void> {
  const top = { level: 0, number: '', children: 0 }
  const open: (typeof top)[] = []

  function toEntry({ level, text, id, kind, detail, line, column }: SourceHeading): StreamEntry {
    const parent = closeSections(open, level) ?? top
    const number = settings.numbered ? parent.number + ++parent.children : ''
    checkOutlineDepth(open.push({ level, number: number && `${number}.`, children: 0 }), line)
    const entry: StreamEntry = { depth: open.length, level, text, line, column }
    if (id) entry.id = id
    if (number) entry.number = number
    if (kind) entry.kind = kind
    if (detail) entry.detail = detail
    return entry
  }

  for await (const { language, headings } of readBatches(parts, settings)) {
    for (const heading of headings) heading.id ??= ''
    const listed = select(headings as Identified<SourceHeading>[], settings)
    yield { language, entries: listed.map(toEntry) }
  }
}
