import { lettersOf } from '@tocsmith/core/internal'
import { distance } from 'fastest-levenshtein'

/** Keeps a document with very many dead links and very many IDs from taking quadratic time. */
const MAX_COMPARISONS = 1_000_000
const MAX_LENGTH = 256

/** Finds the name that a mistyped one most likely meant, if any is close. */
export function createSuggester(names: Iterable<string>): (wrong: string) => string | undefined {
  const byLetters = new Map<string, string>()
  for (const name of names) {
    const key = lettersOf(name)
    if (key && key.length <= MAX_LENGTH && !byLetters.has(key)) byLetters.set(key, name)
  }
  let comparisons = 0

  return (wrong) => {
    const key = lettersOf(wrong)
    const same = byLetters.get(key)
    if (same || key.length > MAX_LENGTH || comparisons > MAX_COMPARISONS) return same
    comparisons += byLetters.size
    let best: string | undefined
    let lowest = Infinity
    for (const [other, name] of byLetters) {
      const cost = costOf(key, other)
      if (cost < lowest) [best, lowest] = [name, cost]
    }
    return best
  }
}

/** The edits from `a` to `b`, or `Infinity` where the two are not alike. */
function costOf(a: string, b: string): number {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a]
  const extra = long.length - short.length
  // A title that gained or lost words: `install` and `installation`.
  if (short.length >= 4 && short.length >= long.length / 3 && long.includes(short)) return extra
  const allowed = Math.floor(long.length / 3)
  if (extra > allowed) return Infinity
  const edits = distance(a, b)
  if (edits === 2 && isSwap(a, b)) return 1
  return edits <= allowed ? edits : Infinity
}

/** Two neighbours that changed places are one slip of the hand. */
function isSwap(a: string, b: string): boolean {
  let at = 0
  while (a[at] === b[at]) at++
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2)
}
