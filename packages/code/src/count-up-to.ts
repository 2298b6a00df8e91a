/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: number[], limit: number): number {
  let count = 0
  for (let step = 2 ** (31 - Math.clz32(values.length)); step > 0; step >>= 1) {
    if (count + step <= values.length && values[count + step - 1]! <= limit) count += step
  }
  return count
}
