// The comments that stand around a table of contents. Every adapter pairs them here.
import { TocsmithError } from './error.js'

/** The markers of one table of contents. markdown-toc's files begin with a lone `<!-- toc -->`. */
export interface MarkerPair<Marker> {
  start: Marker
  stop?: Marker
}

/** A comment, in whatever form an adapter has it. */
interface Commented {
  /** The text inside the comment's delimiters. */
  comment: string
}

type LineOf<Marker> = (marker: Marker) => number | undefined

/** Which end of a table of contents a comment marks: ours and markdown-toc's, or doctoc's. */
function endOf(comment: string): 'start' | 'stop' | undefined {
  const text = comment.trim()
  if (/^(toc$|START doctoc\b)/i.test(text)) return 'start'
  return /^(toc ?stop$|\/toc$|END doctoc\b)/i.test(text) ? 'stop' : undefined
}

/** Whether a comment opens or closes a table of contents. */
export function isMarker(comment: string): boolean {
  return endOf(comment) !== undefined
}

/**
 * Pair the markers among `comments`, which are in document order. A closing marker that closes
 * nothing throws `unbalanced-markers`, at the line that `lineOf` gives.
 */
export function pairMarkers<Marker extends Commented>(
  comments: readonly Marker[],
  lineOf: LineOf<Marker> = () => undefined,
): MarkerPair<Marker>[] {
  const pairs: MarkerPair<Marker>[] = []
  for (const marker of comments) {
    const end = endOf(marker.comment)
    const last = pairs.at(-1)
    if (end === 'start') pairs.push({ start: marker })
    else if (end === undefined) continue
    else if (last && !last.stop) last.stop = marker
    else {
      const reason = last
        ? `${nameOf(last.start, lineOf)} has two closing markers; remove one`
        : 'this closing marker has no opening marker above it; add one or remove it'
      throw unbalanced(reason, lineOf(marker))
    }
  }
  return pairs
}

/**
 * The markers of a Markdown document, which has one list, unless they leave its place in doubt.
 * `areSiblings` tells whether the two stand in the same quote or list item.
 */
export function onlyMarkerPair<Marker extends Commented>(
  comments: readonly Marker[],
  lineOf: LineOf<Marker>,
  areSiblings: (start: Marker, stop: Marker) => boolean,
): MarkerPair<Marker> | undefined {
  const [pair, second] = pairMarkers(comments, lineOf)
  if (!pair) return undefined
  const { start, stop } = pair
  const refuse = (marker: Marker, fault: string): TocsmithError =>
    unbalanced(`${nameOf(start, lineOf)} ${fault}`, lineOf(marker))

  if (second && stop) throw refuse(second.start, 'already starts a table of contents; remove one')
  if (second) throw refuse(second.start, 'is still open; remove one of the two')
  if (stop && !areSiblings(start, stop)) {
    throw refuse(stop, 'is not in the same quote or list item; move one beside the other')
  }
  // doctoc always writes both of its markers, so the end of its list has been lost.
  if (!stop && /doctoc/i.test(start.comment)) {
    const reason = 'START doctoc is never closed; add an END doctoc comment after its list'
    throw unbalanced(reason, lineOf(start))
  }
  return pair
}

function nameOf<Marker>(start: Marker, lineOf: LineOf<Marker>): string {
  const line = lineOf(start)
  return line ? `the marker on line ${line}` : 'the opening marker'
}

function unbalanced(reason: string, line: number | undefined): TocsmithError {
  return new TocsmithError('unbalanced-markers', reason, { line })
}
