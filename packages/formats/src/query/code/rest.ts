import { Lines } from '@tocsmith/text'
import { dedent, indentOf, type FoundBlock } from './block.js'

const CODE = /^\.\. +(?:code|code-block|sourcecode)::(?: +(\S+)|$)/i
const DIRECTIVE = /^\.\. +\S+?::(?: |$)/
/** Explicit markup that is no directive, footnote, target or substitution. */
const COMMENT = /^\.\. +[^ [_|]/
const MARKER = /^(?:[-*+]|\(?(?:\d+|[a-z#])[.)]) +/i

/** The `code` directives, and the indented blocks after `::`. */
export function readRestCode(text: string): FoundBlock[] {
  const lines = text.split('\n')
  const places = new Lines(text)
  const isBlank = (index: number): boolean => !lines[index]?.trim()
  const blocks: FoundBlock[] = []

  for (let index = 0; index < lines.length; index++) {
    const marker = MARKER.exec(lines[index]!.trimStart())?.[0] ?? ''
    const line = lines[index]!.trim().slice(marker.length)
    const code = CODE.exec(line)
    const directive = DIRECTIVE.test(line)
    const comment = !directive && (COMMENT.test(line) || (line === '..' && !isBlank(index + 1)))
    const literal = !directive && line.endsWith('::') && isBlank(index + 1)
    if (!code && !comment && !literal) continue

    const indent = indentOf(lines[index]!) + marker.length
    let first = index + 1
    let end = first
    for (
      let at = first;
      at < lines.length && (isBlank(at) || indentOf(lines[at]!) > indent);
      at++
    ) {
      if (!isBlank(at)) end = at + 1
    }
    // A directive's options reach to the first blank line.
    if (lines[first]?.trimStart().startsWith(':')) while (first < end && !isBlank(first)) first++
    while (first < end && isBlank(first)) first++
    if (!comment && first < end) {
      blocks.push({
        lang: code?.[1],
        start: places.startOf(first + 1),
        lines: dedent(lines.slice(first, end)),
      })
    }
    index = end - 1
  }
  return blocks
}
