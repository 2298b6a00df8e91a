import {
  BLANK,
  impossibleEdit,
  Lines,
  runEnd,
  runStart,
  SectionTree,
  toExtent,
  withoutBom,
  type Document,
} from '@tocsmith/text'
import { readDocument } from '../document.js'
import type { Intended } from './draft.js'
import { spliced, type Editable } from './editable.js'
import { Layout } from './layout.js'
import { writerOf } from './range-writer.js'
import type { Spot } from './transfer.js'

/** Sections from elsewhere, with the document's line ends and heading styles, at a spot's level. */
export async function adaptSections(
  { document, writer, layout }: Editable,
  sections: string,
  spot: Spot,
): Promise<{ text: string; headings: Intended[] }> {
  const { source, language, settings } = document
  const read = (text: string): Promise<Document> =>
    readDocument(text, { ...settings, lang: language.name, root: undefined })
  const given = withoutBom(sections).replace(/\r\n?|\n/g, layout.lineEnd)
  const first = runEnd(given, BLANK)
  const { start, end } = toExtent(
    given,
    writer.inline ? first : runStart(given, ' \t', first),
    given.length,
  )
  const text = writer.commas ? given.slice(start, end).replace(/,$/, '') : given.slice(start, end)
  // Under a blank line, no format takes the text for front matter or a header.
  const gap = layout.lineEnd.repeat(2)
  const alone = await read(gap + text)
  const depths = await depthsBelowTop(alone, gap.length)
  const headings = alone.headings.map(({ level, text, contained }, index) => ({
    level: contained ? level : spot.level + depths[index]!,
    text,
    contained,
  }))
  if (!document.format.writer) return { text, headings }

  // Read as one text, both have one meaning for each adornment and each LaTeX command.
  const host = writer.inline
    ? ''
    : source.slice(0, new Lines(source).startOf((writer.lastLine ?? Infinity) + 1))
  const both = await read(host + gap + text)
  const count = host ? document.headings.length : 0
  if (both.headings.length !== count + headings.length) {
    throw impossibleEdit(
      'the text to insert has other headings here; close what the file leaves open',
    )
  }
  const { anchor } = spot
  const drift = anchor && host ? both.headings[anchor.from]!.level - anchor.heading.level : 0
  const { relevel } = await writerOf(both)
  const splices = both.headings
    .slice(count)
    .flatMap((each, index) => (each.contained ? [] : relevel(each, headings[index]!.level + drift)))
  const span = { start: both.source.length - text.length, end: both.source.length }
  return { text: spliced(both.source, span, splices), headings }
}

/** How many levels each heading is below the top section that it stands in. */
async function depthsBelowTop(document: Document, start: number): Promise<number[]> {
  const { children } = new SectionTree(document.headings).root
  const layout = new Layout(document, await writerOf(document), false)
  if (!children[0] || layout.extentOf(children[0]).start > start) {
    throw impossibleEdit(
      `the text to insert must start with a heading in ${document.language.title}`,
    )
  }
  return children.flatMap(({ heading, from, to }) =>
    document.headings.slice(from, to).map(({ level }) => level - heading.level),
  )
}
