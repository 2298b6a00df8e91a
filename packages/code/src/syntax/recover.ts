import { countWhile, type Span } from '@tocsmith/text'
import type { Node } from 'web-tree-sitter'
import type { Definition, Findings } from '../definition.js'
import { bodyOf, codeLines, splitBlocks, type Line } from './blocks.js'
import { spanOf, type Grammar } from './rule.js'

export interface Damage {
  /** The top-level nodes that hold an error. */
  broken: Span[]
  /** Comments and strings, whose lines say nothing about structure. */
  inert: Span[]
}

export interface Piece {
  definitions: Definition[]
  /** It has no error. */
  sound: boolean
}

// Each level parses its lines again, and each piece the heads around it: these keep that linear.
const MAX_LEVELS = 4
const MAX_HEAD = 500

export function findDamage(root: Node): Damage {
  const broken = root.isError ? [root] : root.children.filter((child) => child.hasError)
  const types = root.tree.language.types.filter((type) => /string|heredoc|comment|text$/.test(type))
  const inert = root.descendantsOfType(types).filter((node) => node.isNamed && !node.hasError)
  return { broken: broken.map(spanOf), inert: inert.map(spanOf) }
}

/**
 * After an unclosed bracket a parser can take the rest of the file for part of one definition, or
 * for nothing. Indentation still shows what was meant, so each block near an error is parsed
 * alone, and the members of a block that is still broken each alone inside its head and foot.
 */
export function recover(
  text: string,
  findings: Findings,
  { broken, inert }: Damage,
  { prelude = '', closer = '}', opener }: Grammar,
  readPiece: (piece: string) => Piece,
): Definition[] {
  const found = new Map(findings.definitions.map((definition) => [definition.at, definition]))

  const names = [...found.keys()].sort((a, b) => a - b)

  /** Read `span` between `before` and `after`; what reaches beyond it goes on to `end`. */
  function read({ start, end }: Span, before: string, after: string, blockEnd = end): Piece {
    const piece = readPiece(`${before}${text.slice(start, end)}\n${after}`)
    const shift = start - before.length
    const definitions = piece.definitions
      .filter(({ at }) => at + shift >= start && at + shift < end)
      .map((each) => ({
        ...each,
        at: each.at + shift,
        start: Math.max(each.start + shift, start),
        end: each.end + shift >= end ? blockEnd : each.end + shift,
      }))
    const countBefore = (offset: number): number => countWhile(names, (at) => at < offset)
    for (const at of names.slice(countBefore(start), countBefore(end))) {
      const earlier = found.get(at)
      if (!earlier || earlier.kind === 'namespace') continue
      // What only the whole file's parse saw in a sound piece was an effect of the error.
      if (piece.sound) found.delete(at)
      else earlier.end = Math.min(earlier.end, blockEnd)
    }
    for (const each of definitions) {
      // The members of a namespace are often not indented, so its block is too short.
      if (each.kind !== 'namespace' || !found.has(each.at)) found.set(each.at, each)
    }
    return { definitions, sound: piece.sound }
  }

  function readBlock(block: Line[], before: string, after: string, level: number): void {
    const [start, end] = [block[0]!.start, block.at(-1)!.end]
    if (read({ start, end }, before, after).sound) return
    const body = bodyOf(block)
    const headEnd = body[0] ? block[block.indexOf(body[0]) - 1]!.end : end
    const head = text.slice(start, headEnd)
    const opens = closer === '}' ? head.includes('{') : !head.endsWith(closer)
    const foot = `${text.slice(body.at(-1)?.end ?? end, end) || (opens ? closer : '')}\n`
    if (head.length + foot.length > MAX_HEAD) return
    const shell = read({ start, end: headEnd }, before, foot + after, end)
    if (!shell.sound && shell.definitions.length === 0) {
      // A parameter list that is still being typed.
      const mended = head.indexOf('(') + 1
      const rest = `)${closer === '}' ? '{}' : closer || ':0'}\n`
      if (mended) {
        const { definitions } = read({ start, end: start + mended }, before, rest + after, end)
        for (const definition of definitions) delete definition.detail
      }
    }
    if (!shell.sound || level === MAX_LEVELS) return
    for (const member of splitBlocks(text, body, opener)) {
      readBlock(member, `${before}${head}\n`, foot + after, level + 1)
    }
  }

  let next = 0
  for (const block of splitBlocks(text, codeLines(text, inert), opener)) {
    while (broken[next] && broken[next]!.end < block[0]!.start) next++
    if (broken[next] && broken[next]!.start <= block.at(-1)!.end) {
      readBlock(block, block[0]!.opening.startsWith('<') ? '' : prelude, '', 1)
    }
  }
  return [...found.values()]
}
