// How alike two texts are, from 0 to 1.
import { groupByEach } from '../group-by.js'

/** Scripts that put no spaces between words. Each of their characters counts as one. */
const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu

export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(unspaced, ' $& ')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  )
}

/** Each run of three `items`. Fewer than three make one run. */
export function runsOf(items: readonly string[]): Set<string> {
  const runs = new Set<string>()
  for (let at = 2; at < items.length; at++)
    runs.add(`${items[at - 2]} ${items[at - 1]} ${items[at]}`)
  return runs.size === 0 && items.length > 0 ? new Set([items.join(' ')]) : runs
}

/** The mean share of each set that the other has too. A text that has only grown keeps over half. */
export function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size > b.size) return likeness(b, a)
  let shared = 0
  for (const member of a) if (b.has(member)) shared++
  return shared && (shared / a.size + shared / b.size) / 2
}

/** A key that more items have than this is boilerplate, and would make the search quadratic. */
const MAX_SHARERS = 50

/** Gives a function that finds the `items` which have one of some keys. */
export function indexBy<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<unknown>,
): (keys: Iterable<unknown>) => Set<Item> {
  const index = groupByEach(items, keysOf)
  return (keys) => {
    const found = new Set<Item>()
    for (const key of keys) {
      const sharers = index.get(key) ?? []
      if (sharers.length <= MAX_SHARERS) for (const item of sharers) found.add(item)
    }
    return found
  }
}
