// Pairing old things with new ones, one to one.
import { groupByEach } from '../group-by.js'

export interface Offer<Old, New> {
  old: Old
  now: New
  score: number
}

/**
 * The pairs that score `least` or more, best first. One is dropped if either of its sides has another
 * free partner that scores within `margin` of it, and then both sides stay alone.
 */
export function bestPairs<Old, New>(
  offers: readonly Offer<Old, New>[],
  least: number,
  margin = 0,
): Map<Old, New> {
  const sorted = offers
    .filter(({ score }) => score >= least - margin)
    .sort((a, b) => b.score - a.score)
  const offersOf = groupByEach(sorted, ({ old, now }): (Old | New)[] => [old, now])
  const settled = new Set<Old | New>()
  const isOpen = ({ old, now }: Offer<Old, New>): boolean => !settled.has(old) && !settled.has(now)
  const pairs = new Map<Old, New>()
  for (const offer of sorted) {
    const { old, now, score } = offer
    if (score < least || !isOpen(offer)) continue
    const isRival = (other: Offer<Old, New>): boolean =>
      other !== offer && isOpen(other) && other.score > score - margin
    if (![old, now].some((side) => offersOf.get(side)!.some(isRival))) pairs.set(old, now)
    settled.add(old).add(now)
  }
  return pairs
}
