import type { Span } from '@tocsmith/text'
import { byStart } from '../definition.js'
import type { Token } from './tokens.js'

/** Where the reading stands: how many brackets are open, and whether a declaration has begun. */
interface State {
  depth: number
  midway: boolean
}

interface Conditional {
  before: State
  /** The state after the branch that is being kept. */
  kept?: State
  /** Where the current branch starts, if it is dead. */
  deadFrom?: number
}

/**
 * The conditional directives, and the branches to leave unread: `#if 0`, and alternatives to a
 * branch that is not whole, such as two heads for one body. All other branches are read in turn.
 */
export function findDeadBranches(tokens: Token[]): Span[] {
  const dead: Span[] = []
  const open: Conditional[] = []
  let state: State = { depth: 0, midway: false }

  for (const token of tokens) {
    if (token.type === 'comment') continue
    if (token.type !== 'directive') {
      if (token.type === 'sign' && '({'.includes(token.text)) state.depth++
      if (token.type === 'sign' && ')}'.includes(token.text)) state.depth--
      state.midway = !(token.type === 'sign' && ';{},'.includes(token.text))
      continue
    }
    const name = /^#\s*(if|el|endif)/.exec(token.text)?.[1]
    if (!name) continue
    dead.push(token)
    if (name === 'if') open.push({ before: { ...state } })
    const current = open.at(-1)
    if (!current) continue
    if (current.deadFrom !== undefined) {
      dead.push({ start: current.deadFrom, end: token.start })
      state = { ...(current.kept ?? current.before) }
    } else if (name !== 'if') current.kept = { ...state }
    const partial = current.kept && (state.midway || state.depth !== current.before.depth)
    const never = /^#\s*(?:el)?if\s+(?:0|false)\s*(?:$|\/[/*])/.test(token.text)
    current.deadFrom = partial || never ? token.end : undefined
    if (name === 'endif') open.pop()
  }
  return dead.sort(byStart)
}

/** `text` with spaces in place of `spans`, which are in order, so that no offset or line moves. */
export function blank(text: string, spans: Span[]): string {
  let result = ''
  let done = 0
  for (const { start, end } of spans) {
    if (end <= done) continue
    const from = Math.max(start, done)
    const spaces = text.slice(from, end).replace(/[^\n]+/g, (line) => ' '.repeat(line.length))
    result += text.slice(done, from) + spaces
    done = end
  }
  return result + text.slice(done)
}
