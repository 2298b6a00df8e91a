import type { Format, LineReader, SourceHeading } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { lineFormat, uniqueFromTwo, type Emit, type Whole } from '../line-format.js'
import { findHeading } from './heading.js'
import { signMarkups, type SignMarkup, type SignName } from './table.js'

export function signFormat(name: SignName): Format {
  const markup: SignMarkup = signMarkups[name]
  return {
    ...lineFormat((emit, _, whole) => signReader(markup, emit, whole), { ownIds: !!markup.anchor }),
    writer: async (document) => (await import('./writer.js')).signWriter(document, markup),
  }
}

function signReader(markup: SignMarkup, emit: Emit, { ids }: Partial<Whole> = {}): LineReader {
  const { verbatim } = markup
  let closing: RegExp | undefined
  // The headings after an opening that counts only if it is closed.
  let held: SourceHeading[] | undefined

  function publish(heading: SourceHeading): void {
    if (ids && heading.text) {
      const anchor = markup.anchor!(heading.text)
      // MediaWiki counts anchors that differ only in the case of ASCII letters as duplicates.
      const key = anchor.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
      heading.slugText = anchor + uniqueFromTwo(ids, key, `${key}_`).slice(key.length)
    }
    emit(heading)
  }

  function read(text: string, line: number): SourceHeading | undefined {
    const found = findHeading(text, markup)
    if (!found) return undefined
    const title = text.slice(found.title.start, found.title.end)
    const label = toLabel(markup.plain?.(title) ?? title)
    const id = markup.id?.exec(text.slice(found.closing.end))?.[1]
    return { level: found.level, text: label, id, line, column: found.opening.start + 1 }
  }

  /** Follow the blocks that open and close in a line. */
  function track(text: string): void {
    if (!verbatim) return
    let at = 0
    do {
      const pattern = closing ?? verbatim.opening
      pattern.lastIndex = at
      const match = pattern.exec(text)
      if (!match) return
      at = pattern.lastIndex
      held = !closing && verbatim.mustClose?.(match[0]) ? [] : undefined
      closing = closing ? undefined : verbatim.closing(match)
    } while (at < text.length)
  }

  return {
    line(text, number) {
      const heading = closing && !held ? undefined : read(text, number)
      if (heading && held) held.push(heading)
      else if (heading) publish(heading)
      // Where a title has no inline markup, nothing in it opens a block either.
      if (!heading || closing || markup.plain) track(text)
    },
    end: () => held?.forEach(publish),
  }
}
