import { createIdScope, type IdScope, type SlugStyle } from '@tocsmith/core'
import {
  copy,
  type Format,
  type LineReader,
  type Reading,
  type Settings,
  type SourceHeading,
} from '@tocsmith/text'

export type Emit = (heading: SourceHeading) => void

/** What a reader gets when the whole text is at hand, and memory need not be constant. */
export interface Whole {
  source: string
  /** Set when the format's own IDs are wanted. The reader puts each one in `slugText`. */
  ids?: IdScope
}

export type CreateReader = (emit: Emit, settings: Settings, whole?: Whole) => LineReader

export interface LineFormat extends Format {
  read(source: string, settings: Settings): Reading
}

/** The ID is ready in `slugText`, and passes through core only for `prefix` and `scope`. */
const ready: SlugStyle = (id) => id

/** A format from its line reader. With `ownIds`, the reader names headings as the format's tools do. */
export function lineFormat(create: CreateReader, { ownIds = false } = {}): LineFormat {
  return {
    lineReader: (emit, settings) => create((heading) => emit(detach(heading)), settings),
    read(source, settings) {
      const headings: SourceHeading[] = []
      const ids = ownIds && !settings.slug ? createIdScope() : undefined
      const reader = create((heading) => headings.push(heading), settings, { source, ids })
      const lineCount = feed(reader, source)
      return ids ? { headings, lineCount, slug: ready, hosted: true } : { headings, lineCount }
    },
  }
}

function feed(reader: LineReader, source: string): number {
  const text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source
  let count = 0
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    reader.line(text.slice(start, end), ++count)
    start = end + 1
  }
  reader.end()
  return count
}

/** A slice keeps the whole chunk that it was cut from alive, for as long as a caller keeps it. */
function detach(heading: SourceHeading): SourceHeading {
  heading.text = copy(heading.text)
  if (heading.id) heading.id = copy(heading.id)
  if (heading.detail) heading.detail = copy(heading.detail)
  return heading
}

/** Take `id`, or else `stem` with the first free count from 2, as most markups' own tools do. */
export function uniqueFromTwo(ids: IdScope, id: string, stem: string): string {
  const style: SlugStyle = (text) => text
  style.duplicates = () => [stem, 2]
  return ids.unique(id, style)
}
