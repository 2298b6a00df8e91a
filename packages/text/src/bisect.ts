/**
 * The first whole number from `low` that fails `test`, or `high` if all below `high` pass. Every
 * number that passes must come before every number that fails.
 */
export function bisect(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(middle)) low = middle + 1
    else high = middle
  }
  return low
}

/** How many items at the start of a sorted list pass `test`. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  return bisect(0, items.length, (index) => test(items[index]!))
}
