import { straighten } from '@tocsmith/core/internal'
import type { Span } from '../span.js'
import { checkTitle, impossibleEdit, type TitleOptions } from '../writer.js'
import { hasWords, isPlain, type TitlePart } from './title-parts.js'

/** How a language writes plain text in a title. */
export interface Spelling {
  /** For messages. */
  language: string
  /** The ways to write `text`, the plainest first. Every text has the same number of them. */
  spell(text: string): string[]
  /** The text of a title's source, or nothing if it makes no heading. Without it, the first way holds. */
  read?(source: string): string | undefined
}

/** Plain text that has yet to be spelled, or a part of the old title. */
type Piece = string | Pick<TitlePart, 'source' | 'text'>

/** The kinds of part that are kept as they are written, where the new title has their text. */
type Keeps = TitlePart['kind'][]

// What is kept may mean something else beside other words. Then less is tried.
const attempts: Keeps[] = [['ornament', 'words', 'text'], ['ornament', 'words'], ['ornament']]

/** A part of the old title, and what it replaces in the new one. */
interface Placed extends Span {
  part: TitlePart
}

/** The source of a title that replaces `old()`, as `Writer.retitle` describes it. */
export function writeTitle(
  old: () => TitlePart[],
  title: string,
  spelling: Spelling,
  { markup, onDrop }: TitleOptions = {},
  line?: number,
): string {
  const text = checkTitle(title, line)
  if (markup && (!spelling.read || spelling.read(text) !== undefined)) return text
  const { language } = spelling
  if (markup) throw impossibleEdit(`${language} would not read "${text}" as one title`, line)
  const reworded = reword(old(), text, spelling)
  if (!reworded) {
    const reason = `${language} would read part of "${text}" as markup; choose another title`
    throw impossibleEdit(reason, line)
  }
  for (const { source } of reworded.dropped) onDrop?.(source)
  return reworded.source
}

function reword(
  parts: TitlePart[],
  title: string,
  { spell, read }: Spelling,
): { source: string; dropped: TitlePart[] } | undefined {
  for (const keeps of attempts) {
    const dropped: TitlePart[] = []
    const pieces = arrange(parts, title, keeps, dropped)
    const expected = comparable(pieces.map((each) => (isText(each) ? each : each.text)).join(''))
    for (const way of spell(title).keys()) {
      // The spaces at the ends of a run need no spelling, and must stay outside of any.
      const spelled = (run: string): string =>
        run.replace(/\S(?:.*\S)?/, (text) => spell(text)[way]!)
      const source = pieces.map((each) => (isText(each) ? spelled(each) : each.source)).join('')
      if (!read || comparable(read(source) ?? '') === expected) return { source, dropped }
    }
  }
  return undefined
}

/** `title` with the markup of `parts` put back. What has no place is added to `dropped`. */
function arrange(parts: TitlePart[], title: string, keeps: Keeps, dropped: TitlePart[]): Piece[] {
  const [first, last] = [parts.findIndex(hasWords), parts.findLastIndex(hasWords)]
  if (first < 0) return parts.length > 0 ? [...parts, ' ', title] : [title]
  const [lead, middle, trail] = [
    parts.slice(0, first),
    parts.slice(first, last + 1),
    parts.slice(last + 1),
  ]
  // An ornament that a reader sees, such as `:tada:`, may be in the new title already.
  const isRepeated = ({ kind, source }: TitlePart): boolean =>
    kind === 'ornament' && title.includes(source)
  const [before, after] = [lead, trail].map((end) =>
    end.some(isRepeated)
      ? end.filter((part) => part.kind === 'ornament' && !isRepeated(part))
      : end,
  )
  const repeated = [...lead, ...trail].filter(isRepeated)

  const mayRefill = keeps.includes('words') && repeated.length === 0
  const words =
    (mayRefill ? refill(middle, title, keeps, dropped) : undefined) ??
    fill(title, place([...middle, ...repeated], title, keeps, dropped))
  return [...before!, ...words, ...after!]
}

/**
 * If only the words inside one link or emphasis have changed, `parts` with the new words there.
 * Where that is not the whole title, a word has to stay: `from [Node](…)` is no link for "from Deno".
 */
function refill(
  parts: TitlePart[],
  title: string,
  keeps: Keeps,
  dropped: TitlePart[],
): Piece[] | undefined {
  for (const [index, { around, text }] of parts.entries()) {
    if (!around) continue
    const [before, after] = [parts.slice(0, index), parts.slice(index + 1)]
    const [head, tail] = [textOf(before), textOf(after)]
    if (!title.startsWith(head) || !title.endsWith(tail)) continue
    const words = title.slice(head.length, title.length - tail.length)
    const isRevised =
      !words.includes(text) && text.split(' ').some((word) => occurrences(word, words).length > 0)
    if (parts.length > 1 && !isRevised) continue
    const [opening, closing] = [around.opening, around.closing].map((source) => ({
      source,
      text: '',
    }))
    return [
      ...before,
      opening!,
      ...arrange(around.parts, words, keeps, dropped),
      closing!,
      ...after,
    ]
  }
  return undefined
}

function textOf(parts: TitlePart[]): string {
  return parts
    .map(({ text }) => text)
    .join('')
    .replace(/\s+/g, ' ')
}

/** Find each piece of markup its place in `title`. */
function place(parts: TitlePart[], title: string, keeps: Keeps, dropped: TitlePart[]): Placed[] {
  const placed: Placed[] = []
  const isFree = ({ start, end }: Span): boolean =>
    placed.every((other) => other.end <= start || other.start >= end)
  const textBefore = (index: number): string => textOf(parts.slice(0, index))

  function candidatesFor(part: TitlePart, index: number): Span[] {
    if (!keeps.includes(part.kind)) return []
    const written = part.kind === 'text' ? [] : occurrences(part.source, title)
    if (part.kind === 'ornament') return written
    // In "for `for` loops", the markup is on the second of the two.
    const rank = occurrences(part.text, textBefore(index)).length
    const all = occurrences(part.text, title)
    return [...written, ...all.slice(rank), ...all]
  }

  // Markup comes before text, and `run all` before `run`.
  const weightOf = ({ kind, text }: TitlePart): number => (kind === 'text' ? -1 : text.length)
  const ornaments: number[] = []
  for (const [index, part] of [...parts.entries()].sort(
    ([, a], [, b]) => weightOf(b) - weightOf(a),
  )) {
    if (part.kind === 'text' && isPlain(part.source)) continue
    const span = candidatesFor(part, index).find(isFree)
    if (span) placed.push({ ...span, part })
    else if (part.kind === 'ornament') ornaments.push(index)
    else if (part.kind === 'words') dropped.push(part)
  }

  // An ornament among the words follows the word that it followed, or else goes last.
  let from = 0
  for (const index of ornaments.sort((a, b) => a - b)) {
    const word = textBefore(index).trim().split(' ').at(-1)!
    const ends = occurrences(word, title).map(({ end }) => ({ start: end, end }))
    from = ends.find((span) => span.start >= from && isFree(span))?.start ?? title.length
    const part = parts[index]!
    const space = parts[index - 1]?.source.trim() === '' ? ' ' : ''
    placed.push({ start: from, end: from, part: { ...part, source: space + part.source } })
  }
  return placed.sort((a, b) => a.start - b.start || a.end - b.end)
}

function fill(title: string, placed: Placed[]): Piece[] {
  const pieces = placed.flatMap(({ start, part }, index) => [
    title.slice(placed[index - 1]?.end ?? 0, start),
    part,
  ])
  return [...pieces, title.slice(placed.at(-1)?.end ?? 0)]
}

/** Where `words` stand in `text`, but not as a part of a longer word. */
function occurrences(words: string, text: string): Span[] {
  const [needle, haystack] = [straighten(words), straighten(text)]
  const spans: Span[] = []
  for (let start = -1; needle && (start = haystack.indexOf(needle, start + 1)) >= 0;) {
    const end = start + needle.length
    if (!splitsWord(haystack, start) && !splitsWord(haystack, end)) spans.push({ start, end })
  }
  return spans
}

/** Scripts that have no letter case, such as Chinese, may put no spaces between words. */
function splitsWord(text: string, at: number): boolean {
  return at > 0 && /^[\p{Lu}\p{Ll}\p{N}_]{2}$/u.test(text.slice(at - 1, at + 1))
}

function isText(piece: Piece): piece is string {
  return typeof piece === 'string'
}

function comparable(text: string): string {
  return straighten(text).replace(/\s/g, '')
}
