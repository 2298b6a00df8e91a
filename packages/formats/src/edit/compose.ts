import { inOrder, type Span, type Splice } from '@tocsmith/text'

const growthOf = ({ start, end, text }: Splice): number => text.length - (end - start)

/** Where each of `offsets`, in rising order, is after `splices`; nothing for one that is replaced. */
export function movedBy(
  splices: readonly Splice[],
  offsets: readonly number[],
): (number | undefined)[] {
  const sorted = inOrder(splices)
  let [index, shift] = [0, 0]
  return offsets.map((offset) => {
    while (index < sorted.length && sorted[index]!.end <= offset)
      shift += growthOf(sorted[index++]!)
    return (sorted[index]?.start ?? Infinity) <= offset ? undefined : offset + shift
  })
}

/** Where the text of each splice stands once all are made, and how much longer it is than the old. */
export function spansAfter(splices: readonly Splice[]): (Span & { growth: number })[] {
  let shift = 0
  return inOrder(splices).map((splice) => {
    const start = splice.start + shift
    const growth = growthOf(splice)
    shift += growth
    return { start, end: start + splice.text.length, growth }
  })
}

/** The splices that do what `first` and then `second` do, whose outcome is `result`. */
export function compose(
  first: readonly Splice[],
  second: readonly Splice[],
  result: string,
): Splice[] {
  // Each change as the span that it takes in the text between the two steps.
  const earlier = spansAfter(first).map(({ start, end, growth }) => ({
    start,
    end,
    before: growth,
    after: 0,
  }))
  const later = second.map((splice) => ({ ...splice, before: 0, after: growthOf(splice) }))
  const changes = [...earlier, ...later].sort((a, b) => a.start - b.start)

  const splices: Splice[] = []
  let [before, after] = [0, 0]
  for (let index = 0; index < changes.length;) {
    const { start } = changes[index]!
    const [from, textFrom] = [start - before, start + after]
    let end = start
    for (let change; (change = changes[index]) && change.start <= end; index++) {
      end = Math.max(end, change.end)
      before += change.before
      after += change.after
    }
    splices.push({ start: from, end: end - before, text: result.slice(textFrom, end + after) })
  }
  return splices
}
