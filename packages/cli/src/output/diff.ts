import { diffArrays } from 'diff'
import type { Sink } from './sink.js'
import { printable, printableLine } from './text.js'

const CONTEXT = 3
/** The search for the shortest difference is quadratic in its length. */
const MAX_EDITS = 1000

type Row = [sign: ' ' | '-' | '+', text: string]

/** A unified diff for reading: line ends are not shown, and control characters are spelled out. */
export function printDiff(path: string, before: string, after: string, out: Sink): void {
  const rows = compare(linesOf(before), linesOf(after))
  const shown = new Uint8Array(rows.length)
  rows.forEach(([sign], index) => {
    if (sign !== ' ') shown.fill(1, Math.max(index - CONTEXT, 0), index + CONTEXT + 1)
  })

  const name = printable(path)
  let text = `${out.paint('bold', `--- ${name}`)}\n${out.paint('bold', `+++ ${name}`)}\n`
  let [oldLine, newLine] = [1, 1]
  for (let index = 0; index < rows.length;) {
    const [oldStart, newStart] = [oldLine, newLine]
    let hunk = ''
    for (const visible = shown[index]; index < rows.length && shown[index] === visible; index++) {
      const [sign, line] = rows[index]!
      if (sign !== '+') oldLine++
      if (sign !== '-') newLine++
      if (!visible) continue
      const row = sign + printableLine(line)
      hunk += `${sign === ' ' ? row : out.paint(sign === '-' ? 'red' : 'green', row)}\n`
    }
    const header = `@@ -${range(oldStart, oldLine)} +${range(newStart, newLine)} @@`
    if (hunk) text += `${out.paint('cyan', header)}\n${hunk}`
  }
  out.write(text)
}

function range(start: number, end: number): string {
  return `${start === end ? start - 1 : start},${end - start}`
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/)
  return lines.at(-1) ? lines : lines.slice(0, -1)
}

function compare(before: string[], after: string[]): Row[] {
  const changes = diffArrays(before, after, { maxEditLength: MAX_EDITS })
  if (changes) {
    return changes.flatMap(({ added, removed, value }) =>
      marked(added ? '+' : removed ? '-' : ' ', value),
    )
  }
  // Too many changes: show all from the first to the last as replaced.
  const shorter = Math.min(before.length, after.length)
  let [head, tail] = [0, 0]
  while (head < shorter && before[head] === after[head]) head++
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return [
    ...marked(' ', before.slice(0, head)),
    ...marked('-', before.slice(head, before.length - tail)),
    ...marked('+', after.slice(head, after.length - tail)),
    ...marked(' ', after.slice(after.length - tail)),
  ]
}

function marked(sign: Row[0], lines: string[]): Row[] {
  return lines.map((line) => [sign, line])
}
