import { copy, type Format, type LineReader, type SourceHeading } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { lineFormat, type Emit, type Whole } from '../line-format.js'
import { declarationsIn, declaredKeywords, findHeadline, plainTitle } from './headline.js'

export const org: Format = {
  ...lineFormat((emit, _, whole) => orgReader(emit, whole)),
  writer: async (document) => (await import('./writer.js')).orgWriter(document),
}

/** The TODO keywords in force. Those that a file declares replace the usual two. */
export function createKeywords(): { has(word: string): boolean; learn(line: string): void } {
  const declared = new Set<string>()
  return {
    has: (word) => (declared.size > 0 ? declared.has(word) : word === 'TODO' || word === 'DONE'),
    learn: (line) => declaredKeywords(line)?.forEach((word) => declared.add(copy(word))),
  }
}

// Blocks need no tracking: Org takes a starred line for a headline even inside one, which is why
// the manual has such lines escaped with a comma.
function orgReader(emit: Emit, { source }: Partial<Whole> = {}): LineReader {
  const keywords = createKeywords()
  // A declaration holds for the whole file, and often stands at its end.
  declarationsIn(source ?? '').forEach(keywords.learn)
  // A headline waits for the property drawer that may give its ID.
  let waiting: SourceHeading | undefined
  let inDrawer = false
  let commentedLevel = Infinity

  function flush(): void {
    if (waiting) emit(waiting)
    waiting = undefined
    inDrawer = false
  }

  function readProperties(heading: SourceHeading, text: string, number: number): void {
    if (inDrawer) {
      heading.id ??= /^[ \t]*:CUSTOM_ID:[ \t]+(\S+)/i.exec(text)?.[1]
      if (!/^[ \t]*:(?!END:)/i.test(text)) flush()
    } else if (/^[ \t]*:PROPERTIES:[ \t]*$/i.test(text)) inDrawer = true
    else if (number > heading.line + 1 || !/^[ \t]*(?:SCHEDULED|DEADLINE|CLOSED):/.test(text))
      flush()
  }

  return {
    line(text, line) {
      const first = text[0]
      const found = first === '*' ? findHeadline(text, keywords.has) : undefined
      if (!found) {
        if (waiting) readProperties(waiting, text, line)
        if (first === '#' || first === ' ' || first === '\t') keywords.learn(text)
        return
      }
      flush()
      const { level, start, end, commented } = found
      if (level <= commentedLevel) commentedLevel = commented ? level : Infinity
      waiting = { level, text: toLabel(plainTitle(text.slice(start, end))), line, column: 1 }
      if (level >= commentedLevel) waiting.unlisted = true
      if (start > level + 1 || end < text.length) {
        waiting.detail = toLabel(text.slice(level, start) + text.slice(end))
      }
    },
    end: flush,
  }
}
