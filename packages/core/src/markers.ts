// The comments that stand around a table of contents. Every adapter pairs them here.
import { TocsmithError } from './error.js'
import { hasMarkerOptions, optionsInMarker, type MarkerOptions } from './marker-options.js'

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

/** Ours and markdown-toc's, and doctoc's. They are markers wherever they stand. */
const ownStart = /^(toc$|START doctoc\b)/i
const ownStop = /^(toc ?stop$|\/toc$|END doctoc\b)/i

/** Other writers' markers count only in pairs, since a lone `<!-- TOC goes here -->` is a remark. */
const name = '(?:(?:vscode-|vim-)?markdown-?|mdformat-)?toc'
const otherStart = RegExp(
  `^(?:ts$|(?:begin|start)[ :_-]toc\\b|${name}(?:[:_-](?:start|begin))?(?:\\s|$))`,
  'i',
)
const otherStop = RegExp(`^(?:te$|end[ :_-]?toc$|/${name}$|${name}[ :_-]end$)`, 'i')

/** md-toc, JetBrains' editors and vim-markdown-toc close a list with a comment that could open one. */
const twins = [
  [/^TOC$/, /^TOC$/],
  [/^vim-markdown-toc /, /^vim-markdown-toc$/],
]

function endOf(comment: string): 'start' | 'stop' | undefined {
  const text = comment.trim()
  if (ownStop.test(text) || otherStop.test(text)) return 'stop'
  return ownStart.test(text) || otherStart.test(text) ? 'start' : undefined
}

function isOwn({ comment }: Commented): boolean {
  const text = comment.trim()
  return ownStart.test(text) || ownStop.test(text) || hasMarkerOptions(text)
}

/** Whether a comment can open or close a table of contents. */
export function isMarker(comment: string): boolean {
  return endOf(comment) !== undefined
}

/** How many `<pre>` and `<code>` are open after `token`, a piece of raw HTML. A marker in one is a sample. */
export function codeDepthAfter(depth: number, token: { kind: string; name?: string }): number {
  if (token.name !== 'pre' && token.name !== 'code') return depth
  if (token.kind === 'open') return depth + 1
  return token.kind === 'close' ? Math.max(depth - 1, 0) : depth
}

/** The levels that another writer's marker asks for, as in `<!-- TOC depthFrom:2 depthTo:3 -->`. */
function depthsInMarker(comment: string): MarkerOptions {
  const levelAfter = (names: string): number | undefined =>
    Number(RegExp(`\\b(?:${names})[:=]"?([1-6])\\b`, 'i').exec(comment)?.[1]) || undefined
  const minDepth = levelAfter('depthFrom|min-?(?:level|depth)?')
  const maxDepth = levelAfter('depthTo|max-?(?:level|depth)?')
  return { ...(minDepth && { minDepth }), ...(maxDepth && { maxDepth, mayGoDeeper: true }) }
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
  const markers = comments.filter(({ comment }) => isMarker(comment))
  for (const [index, marker] of markers.entries()) {
    const end = endOf(marker.comment)
    const last = pairs.at(-1)
    const open = last?.stop ? undefined : last
    if (end === 'start') {
      // A remark between our own markers opens nothing.
      const isRemark = open && isOwn(open.start) && !isOwn(marker)
      // A marker with options is closed by `tocstop`, so below a lone one other writers' pairs count.
      const next = markers[index + 1]?.comment.trim() ?? ''
      const isOtherPair = isRemark && !isPlain(open.start) && otherStop.test(next)
      if (!isRemark || isOtherPair) pairs.push({ start: marker })
    } else if (end === 'stop' && open) open.stop = marker
    else if (end === 'stop' && isOwn(marker)) {
      const reason = last
        ? `${nameOf(last.start, lineOf)} has two closing markers; remove one`
        : 'this closing marker has no opening marker above it; add one or remove it'
      throw unbalanced(reason, lineOf(marker))
    }
  }
  return pairs.filter(({ start, stop }) => stop || isOwn(start))
}

/** The markers of one list in Markdown, and what the opening one asks for. */
export interface MarkedList<Marker> extends MarkerPair<Marker> {
  options: MarkerOptions
}

/**
 * The lists of a Markdown document, unless their markers leave a place in doubt. `areSiblings` tells
 * whether two markers stand in the same quote or list item.
 */
export function markedLists<Marker extends Commented>(
  comments: readonly Marker[],
  lineOf: LineOf<Marker>,
  areSiblings: (start: Marker, stop: Marker) => boolean,
): MarkedList<Marker>[] {
  const markers = comments.filter(({ comment }) => isMarker(comment))
  const all = withTwins(markers, lineOf)
  // After its list, bitdowntoc writes `<!-- TOC -->` before the anchor of each heading.
  const foreign = all.findIndex(({ start }) => !isOwn(start))
  const pairs = all.filter(
    ({ start, stop }, index) => stop || !isPlain(start) || foreign < 0 || index < foreign,
  )

  return pairs.map(({ start, stop }, index) => {
    const refuse = (marker: Marker, fault: string): TocsmithError =>
      unbalanced(`${nameOf(start, lineOf)} ${fault}`, lineOf(marker))
    const next = pairs[index + 1]?.start
    if (!stop && next && isPlain(start) && isPlain(next)) {
      throw refuse(next, 'is still open; close it, or remove one of the two')
    }
    if (stop && !areSiblings(start, stop)) {
      throw refuse(stop, 'is not in the same quote or list item; move one beside the other')
    }
    // doctoc always writes both of its markers, so the end of its list has been lost.
    if (!stop && /^\s*START doctoc/i.test(start.comment)) {
      const reason = 'START doctoc is never closed; add an END doctoc comment after its list'
      throw unbalanced(reason, lineOf(start))
    }
    const options = optionsInMarker(start.comment, () => lineOf(start))
    return { start, stop, options: options ?? depthsInMarker(start.comment) }
  })
}

function isPlain({ comment }: Commented): boolean {
  return !hasMarkerOptions(comment)
}

/** `pairMarkers`, but twins are a pair if every other list of the document has options. */
function withTwins<Marker extends Commented>(
  markers: Marker[],
  lineOf: LineOf<Marker>,
): MarkerPair<Marker>[] {
  const plain = markers.filter(
    (marker, index) =>
      isPlain(marker) &&
      !(endOf(marker.comment) === 'stop' && index > 0 && !isPlain(markers[index - 1]!)),
  )
  const [start, stop] = plain
  const at = markers.indexOf(start!)
  const fits = ([opening, closing]: RegExp[]): boolean =>
    opening!.test(start!.comment.trim()) && closing!.test(stop!.comment.trim())
  if (plain.length !== 2 || markers[at + 1] !== stop || !twins.some(fits)) {
    return pairMarkers(markers, lineOf)
  }
  return [
    ...pairMarkers(markers.slice(0, at), lineOf),
    { start: start!, stop },
    ...pairMarkers(markers.slice(at + 2), lineOf),
  ]
}

function nameOf<Marker>(start: Marker, lineOf: LineOf<Marker>): string {
  const line = lineOf(start)
  return line ? `the marker on line ${line}` : 'the opening marker'
}

function unbalanced(reason: string, line: number | undefined): TocsmithError {
  return new TocsmithError('unbalanced-markers', reason, { line })
}

/** GitLab, Azure, MkDocs, VitePress, kramdown and others make a list where they find such a line. */
const hostTag =
  /^[ \t]*(?:\[\[_?toc_?\]\]|\[toc\]|\$\{toc\}|\{: ?toc\b.*\}|\{\{[<%] *(?:toc|table[-_]of[-_]contents)\b.*|\{%-? *toc\b.*|<TOCInline\b.*)[ \t]*$/im

/** Whether `text` has a line at which its host puts a table of contents, such as `[[toc]]`. */
export function isHostTag(text: string): boolean {
  return hostTag.test(text)
}
