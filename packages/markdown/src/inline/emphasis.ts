import type { Token } from '../syntax/tokens.js'

/** A run of `*`, `_` or `~`. */
export interface Run {
  kind: 'run'
  sign: string
  /** How many of its signs are not yet paired. */
  length: number
  canOpen: boolean
  canClose: boolean
  /** The elements that end and start here, innermost first. */
  closes: string[]
  opens: string[]
}

type Side = 'space' | 'punctuation' | 'other'

export function createRun(text: string, start: number, end: number): Run {
  const sign = text[start]!
  const [previous, next] = [text[start - 1], text[end]]
  const [before, after] = [sideOf(previous), sideOf(next)]
  // GFM looks past a tilde, so that `a**~~b~~**c` works.
  const left = after === 'other' || (after === 'punctuation' && before !== 'other') || next === '~'
  const right =
    before === 'other' ||
    (before === 'punctuation' && after !== 'other') ||
    (previous === '~' && sign !== '~')
  const canOpen = left && (sign !== '_' || before !== 'other' || !right)
  const canClose = right && (sign !== '_' || after !== 'other' || !left)
  return { kind: 'run', sign, length: end - start, canOpen, canClose, closes: [], opens: [] }
}

function sideOf(character: string | undefined): Side {
  if (character === undefined || /\s/.test(character)) return 'space'
  // Unicode's classes take a while to compile, and most text never needs them.
  if (character < '\x80') return /[!-/:-@[-`{-~\0]/.test(character) ? 'punctuation' : 'other'
  return /[\p{P}\p{S}]/u.test(character) ? 'punctuation' : 'other'
}

/** Pair `runs`. Where strikethrough and emphasis would cross, the kind that goes first wins. */
export function pairRuns(runs: readonly Run[], tildesFirst: boolean): void {
  const goesFirst = ({ sign }: Run): boolean => (sign === '~') === tildesFirst
  pairOneKind(runs.filter(goesFirst))
  const scopes: Run[][] = [[]]
  for (const run of runs) {
    if (!goesFirst(run)) scopes.at(-1)!.push(run)
    else {
      for (let count = run.closes.length; count > 0; count--) pairOneKind(scopes.pop()!)
      for (let count = run.opens.length; count > 0; count--) scopes.push([])
    }
  }
  pairOneKind(scopes[0]!)
}

function pairOneKind(runs: readonly Run[]): void {
  const openers: Run[] = []
  // For each sort of closer, how many openers are known not to fit it. This keeps the work linear.
  const floors = new Map<string, number>()

  for (const run of runs) {
    while (run.canClose && run.length > 0) {
      const sort = `${run.sign}${run.canOpen}${run.length % 3}`
      const floor = floors.get(sort) ?? 0
      let index = openers.length - 1
      while (index >= floor && !fits(openers[index]!, run)) index--
      if (index < floor) {
        floors.set(sort, openers.length)
        break
      }
      const opener = openers[index]!
      const used = Math.min(opener.length, run.length, 2)
      const name = run.sign === '~' ? 'del' : used === 2 ? 'strong' : 'em'
      opener.opens.push(name)
      run.closes.push(name)
      opener.length -= used
      run.length -= used
      openers.length = opener.length > 0 ? index + 1 : index
      for (const [key, height] of floors) if (height > index) floors.set(key, index)
    }
    if (run.canOpen && run.length > 0) openers.push(run)
  }
}

function fits(opener: Run, closer: Run): boolean {
  if (opener.sign !== closer.sign) return false
  if (closer.sign === '~') return opener.length === closer.length
  const eitherWay = opener.canClose || closer.canOpen
  return !eitherWay || closer.length % 3 === 0 || (opener.length + closer.length) % 3 !== 0
}

/** `pieces` with each run as the tags that it makes and the signs that are left of it. */
export function expandRuns(pieces: readonly (Token | Run)[]): Token[] {
  const tokens: Token[] = []
  for (const piece of pieces) {
    if (piece.kind !== 'run') {
      tokens.push(piece)
      continue
    }
    for (const name of piece.closes) tokens.push({ kind: 'close', name, start: 0, end: 0 })
    if (piece.length > 0) tokens.push({ kind: 'text', value: piece.sign.repeat(piece.length) })
    for (const name of piece.opens.toReversed())
      tokens.push({ kind: 'open', name, start: 0, end: 0 })
  }
  return tokens
}
