import type { Node } from 'web-tree-sitter'
import type { Definition, Findings } from '../definition.js'
import { createParse } from './parser.js'
import { findDamage, recover, type Piece } from './recover.js'
import { spanOf, type Found, type Grammar } from './rule.js'

const MAX_RUN = 200
const commentTypes = ['comment', 'line_comment', 'block_comment']

export async function readWith(grammar: Grammar, text: string): Promise<Findings> {
  const parse = await createParse(grammar.name, text.length)
  const { findings, damage, errorAt } = parse(closeComments(blankRuns(text), grammar), (root) => ({
    findings: applyRules(grammar, root),
    damage: root.hasError ? findDamage(root) : undefined,
    errorAt: root.hasError && grammar.invalid ? firstError(root, grammar) : undefined,
  }))
  if (!damage) return findings
  const readPiece = (piece: string): Piece =>
    parse(closeComments(blankRuns(piece), grammar), (root) => ({
      ...applyRules(grammar, root),
      sound: !root.hasError,
    }))
  const definitions = recover(text, findings, damage, grammar, readPiece)
  if (errorAt === undefined) return { ...findings, definitions }
  return { ...findings, definitions, fault: { message: grammar.invalid!, at: errorAt } }
}

/** The offset of the first thing that the parser could not place, or had to make up. */
function firstError(root: Node, { rules }: Grammar): number {
  let node = root
  while (!node.isError) {
    const child = node.children.find(({ hasError }) => hasError)
    if (!child) return node.startIndex
    node = child
  }
  // An error starts with the sound statements that the parser had read before it.
  const stray = node.children.find(
    (child) => child.hasError || !(child.type in rules || commentTypes.includes(child.type)),
  )
  return (stray ?? node).startIndex
}

/**
 * Error recovery is quadratic on a long run of signs. In sound code such a run is part of a comment
 * or a string, to which only its ends matter, so its middle becomes spaces.
 */
function blankRuns(text: string): string {
  return text.replace(/[!*<>`-]{4}[!*<>`-]+/g, (run) =>
    run.length > MAX_RUN ? run.slice(0, 4).padEnd(run.length - 4) + run.slice(-4) : run,
  )
}

/** Many unclosed comments would be quadratic. What ends them is a comment itself, if none is open. */
function closeComments(text: string, { blockComments }: Grammar): string {
  return blockComments && text.includes('/*', text.lastIndexOf('*/') - 1) ? `${text}\n/* */` : text
}

/** A table of rules, since compiling a tree-sitter query takes longer than parsing most files. */
function applyRules(
  { rules, decorators = [] }: Grammar,
  root: Node,
): Required<Omit<Findings, 'fault'>> {
  const findings: Required<Omit<Findings, 'fault'>> = {
    definitions: [],
    comments: [],
    decorators: [],
  }
  const claimed = new Set<number>()
  for (const node of root.descendantsOfType([
    ...Object.keys(rules),
    ...commentTypes,
    ...decorators,
  ])) {
    // A keyword such as `class` has the same type name as the node that it starts.
    if (!node.isNamed || claimed.has(node.id)) continue
    const { type } = node
    if (commentTypes.includes(type)) findings.comments.push(spanOf(node))
    else if (decorators.includes(type)) findings.decorators.push(spanOf(node))
    else collect(rules[type]!(node, claimed), findings.definitions)
  }
  return findings
}

function collect(found: Found, definitions: Definition[]): void {
  if (Array.isArray(found)) for (const each of found) collect(each, definitions)
  else if (found) definitions.push(found)
}
