// Tells the section numbers of a document from titles that start with a year, a version or a count.
// "3.11 changes" and "3.11 Pears" look alike, so it goes by the numbers of the other headings.
import { topLevel } from '@tocsmith/core/internal'
import type { Section } from '@tocsmith/text'

export interface Numeral {
  /** With its dot, if it has one, and the space after it. */
  written: string
  /** `[2, 1]` for 2.1. */
  parts: number[]
  /** The title after it. */
  rest: string
}

/** How many sections in a row may have been deleted since the document was numbered. */
const MAX_GAP = 2

/** What could be a section number: no year, nothing with a 0 for a part, and never the whole title. */
export function leadingNumber(title: string): Numeral | undefined {
  const [, written, digits, rest] =
    /^(([1-9]\d{0,2}(?:\.[1-9]\d{0,2})*)\.? )(.+)$/.exec(title) ?? []
  return written ? { written, parts: digits!.split('.').map(Number), rest: rest! } : undefined
}

/** The numbers that `sections` have. `places` has those that they would get now. */
export function sectionNumbersOf(
  sections: readonly Section[],
  places: ReadonlyMap<Section, string>,
): Map<Section, Numeral> {
  const top = topLevel([...places.keys()])
  const all = sections.flatMap((heading): [Section, Numeral][] => {
    const numeral = leadingNumber(heading.text)
    return numeral ? [[heading, numeral]] : []
  })
  // Unless the sections above are numbered so too, "1. Dig" and "2. Plant" are the author's own steps.
  const isStep = ({ written }: Numeral): boolean => /^\d+\. $/.test(written)
  const hasDots = all.some(([{ level }, numeral]) => level <= top && isStep(numeral))
  const found = hasDots ? all : all.filter(([, numeral]) => !isStep(numeral))
  const isInPlace = ([heading, { parts }]: [Section, Numeral]): boolean =>
    places.get(heading) === parts.join('.')
  const isComplete = found.filter(isInPlace).length === places.size

  const series = seriesOf(found.map(([, { parts }]) => parts))
  // Beside "3 Pears", the 3 of "3 ways to prune" is a count.
  const titled = new Set(found.filter(([, each]) => !readsOn(each)).map(([, each]) => each.written))
  const numbers = new Map(
    found.filter((each) => {
      const [, numeral] = each
      const isCount = readsOn(numeral) && titled.has(numeral.written)
      return (isComplete && isInPlace(each)) || (series.has(numeral.parts.join('.')) && !isCount)
    }),
  )
  return isComplete || isNumbered(sections, numbers) ? numbers : new Map()
}

/** The number seems to be the first word of a phrase. */
function readsOn({ written, rest }: Numeral): boolean {
  return !written.endsWith('. ') && /^\p{Ll}/u.test(rest)
}

/** Those of `numbers` that counting from 1 comes to, in any order and with small gaps. */
function seriesOf(numbers: number[][]): Set<string> {
  const all = new Set(numbers.map((parts) => parts.join('.')))
  const series = new Set<string>()
  function follows(parts: number[]): boolean {
    const [parent, last] = [parts.slice(0, -1), parts.at(-1)!]
    if (parent.length > 0 && !series.has(parent.join('.'))) {
      // A subsection may have outlived its parent, in a document that has other numbers.
      if (series.size < 2 || !follows(parent)) return false
    }
    const siblingAt = (step: number): string => [...parent, last + step].join('.')
    const earlier = Array.from({ length: MAX_GAP + 1 }, (_, index) => siblingAt(-index - 1))
    if (last <= MAX_GAP + 1 || earlier.some((each) => series.has(each))) return true
    // After a longer gap, a run of chapters or a chapter with subsections picks the count up again.
    return (
      parent.length === 0 && (all.has(`${last}.1`) || (series.size > 0 && all.has(siblingAt(1))))
    )
  }
  for (const parts of numbers.toSorted((a, b) => a.length - b.length || a.at(-1)! - b.at(-1)!)) {
    if (follows(parts)) series.add(parts.join('.'))
  }
  return series
}

/** Whether there are enough `numbers` for them to be a numbering, and no chance. */
function isNumbered(sections: readonly Section[], numbers: ReadonlyMap<Section, Numeral>): boolean {
  const numerals = [...numbers.values()]
  const written = new Set(numerals.map(({ parts }) => parts.join('.')))
  if (numerals.some(({ parts }) => parts.length === 1 && written.has(`${parts[0]}.1`))) return true
  const top = topLevel([...numbers.keys()])
  const peers = sections.filter(({ level }) => level === top)
  const share = peers.filter((heading) => numbers.has(heading)).length / peers.length
  if (written.has('1')) return written.has('2') || (share >= 0.5 && !numerals.every(readsOn))
  return numerals.length > 1 && share > 0.5 && !numerals.every(readsOn)
}
