import type { Span } from '@tocsmith/text'
import { lineEnd, trimEnd, trimStart } from '../spacing.js'

/** A line with code, from the start of the line to its last sign. */
export interface Line extends Span {
  indent: number
  /** Its first few characters after the indentation. */
  opening: string
  afterBlank: boolean
}

const continues = /^(?:[{}()\].:,?>|&]|(?:end|else|elsif|rescue|ensure|fi|done|esac|where)\b)/
const label = /^(?:public|protected|private|signals)\b[\w ]*:/
const definers = /^(?:(?:async )?def|class|function|func|fn) /
const finishes = /(?:[;}]|\bend)$/

/** The lines that start with code. `inert` are the comments and strings, in order. */
export function codeLines(text: string, inert: Span[]): Line[] {
  const lines: Line[] = []
  let next = 0
  for (let first = trimStart(text, 0), last = 0; first < text.length;) {
    const start = text.lastIndexOf('\n', first) + 1
    const end = trimEnd(text, lineEnd(text, first))
    while (inert[next] && inert[next]!.end <= first) next++
    const opening = text.slice(first, Math.min(end, first + 24))
    if ((inert[next]?.start ?? Infinity) > first && !label.test(opening)) {
      lines.push({ start, end, indent: first - start, opening, afterBlank: start > last + 1 })
      last = end
    } else if (lines.length > 0 && (inert[next]?.start ?? Infinity) < lines.at(-1)!.end) {
      // A string or a comment that runs on is part of the line in which it began.
      last = lines.at(-1)!.end = end
    }
    first = trimStart(text, end)
  }
  return lines
}

/** Cut `lines` into what their indentation shows to be statements, each with all that it holds. */
export function splitBlocks(text: string, lines: Line[], opener = definers): Line[][] {
  const blocks: Line[][] = []
  for (const [index, line] of lines.entries()) {
    const block = blocks.at(-1)
    const previous = lines[index - 1]!
    const opens =
      !block ||
      (line.indent <= block[0]!.indent &&
        !continues.test(line.opening) &&
        (line.afterBlank ||
          previous.indent > line.indent ||
          finishes.test(text.slice(Math.max(previous.start, previous.end - 4), previous.end)) ||
          opener.test(line.opening)))
    if (opens) blocks.push([line])
    else block.push(line)
  }
  return blocks
}

/** The lines between a block's head and its closing line. */
export function bodyOf(block: Line[]): Line[] {
  const { indent } = block[0]!
  const last = block.findLastIndex((line) => line.indent > indent)
  // A head can go on over indented lines, up to a brace that has a line of its own.
  const brace = block.findIndex((line) => line.indent <= indent && line.opening === '{')
  const first = block.findIndex((line, index) => line.indent > indent && index > brace)
  return first < 0 ? [] : block.slice(first, last + 1)
}
