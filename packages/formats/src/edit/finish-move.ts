import { applySplices, inOrder, Lines, type Splice } from '@tocsmith/text'
import { isPage } from '../pages.js'
import { compose, movedBy } from './compose.js'
import { refreshContents } from './contents.js'
import type { MoveEnd } from './move-between.js'
import type { EditWarning } from './options.js'

/** What the links of a text need. */
export interface LinkChanges {
  /** For links within the page that stay so. */
  inPage: Splice[]
  others: Splice[]
  /** The links that cannot follow. */
  stuck: { start: number; message: string }[]
}

/** All the edits of one of the two files of a move: with `links`, and with its table of contents. */
export async function finishMove(
  { before, after, splices, warnings }: MoveEnd,
  links: LinkChanges,
): Promise<{ splices: Splice[]; warnings: EditWarning[] }> {
  // The list comes first. An entry that led to the other file by now would pass for the author's own.
  const linked = applySplices(after.source, links.inPage)
  const list = isPage(before.language)
    ? await refreshContents(before, linked, new Map())
    : { splices: [], warnings: [] }
  const listed = applySplices(linked, list.splices)
  const first = compose(links.inPage, list.splices, listed)

  const others = inOrder(links.others)
  const starts = movedBy(first, startsOf(others))
  const second = others.flatMap(({ start, end, text }, index) => {
    const at = starts[index]
    return at === undefined ? [] : [{ start: at, end: at + end - start, text }]
  })
  const text = applySplices(listed, second)
  const stuck = links.stuck.toSorted((a, b) => a.start - b.start)
  const lines = new Lines(listed)
  const located = movedBy(first, startsOf(stuck)).flatMap((at, index) =>
    at === undefined ? [] : [{ message: stuck[index]!.message, line: lines.locate(at).line }],
  )
  return {
    splices: compose(splices, compose(first, second, text), text),
    warnings: [...warnings, ...located, ...list.warnings],
  }
}

function startsOf(places: { start: number }[]): number[] {
  return places.map(({ start }) => start)
}
