import type { RuleHeading } from '@tocsmith/markups/rules'
import { Lines, type Language, type SourceHeading } from '@tocsmith/text'
import { isCode, languages } from '../registry.js'
import { readBatches, type StreamSettings } from '../stream/batches.js'
import type { Part } from '../stream/source.js'
import type { SkylinerItem } from './skyliner.js'

/** How far past an entry's column its text is looked for. */
const REACH = 64

/** The flat items of each piece of input. */
export async function* readItems(
  parts: Part[],
  settings: StreamSettings,
): AsyncGenerator<SkylinerItem[], void> {
  for await (const { language, headings, source } of readBatches(parts, settings)) {
    const isOwn = !languages.includes(language)
    const top = topDepth(language)
    const indexOf = source === undefined ? undefined : textFinder(source)
    yield headings
      .filter(({ text, unlisted }) => text && !unlisted)
      .map((heading) => {
        const matched = isOwn ? (heading as Partial<RuleHeading>).matched : undefined
        return {
          depth: matched?.depth ?? heading.level - 1 + top,
          line: heading.line - 1,
          index: indexOf?.(heading) ?? heading.column - 1,
          type: heading.kind ?? 'heading',
          text: matched?.text ?? heading.text,
        }
      })
  }
}

/** Skyliner counts from 0 in programs and XML, and from 1 in prose and other data. */
function topDepth(language: Language): number {
  return isCode(language) && !['json', 'ini', 'toml', 'yaml'].includes(language.name) ? 0 : 1
}

/** An entry's column may be that of its markup, and an item's index is that of its text. */
function textFinder(source: string): (heading: SourceHeading) => number {
  const lines = new Lines(source)
  return ({ line, column, text }) => {
    const start = lines.startOf(line) + column - 1
    const near = source.slice(start, Math.min(start + REACH + text.length, lines.startOf(line + 1)))
    const signs = /^(?:#+[ \t]+|\\[a-z]+\*?\{)?/.exec(near)![0].length
    return column - 1 + (signs || Math.max(near.indexOf(text), 0))
  }
}
