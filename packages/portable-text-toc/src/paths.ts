import { isObject } from '@tocsmith/core/internal'

/** The way to a value, as Sanity spells it: a field's name, an item's key, or else its index. */
export type Path = (string | number | { _key: string })[]

/** Every object in `blocks` at any depth, in document order, with its path. */
export function pathsIn(blocks: unknown[]): Map<Record<string, unknown>, Path> {
  const paths = new Map<Record<string, unknown>, Path>()
  const seen = new Set<unknown>()
  const pending: [value: unknown, path: Path][] = [[blocks, []]]
  while (pending.length > 0) {
    const [value, path] = pending.pop()!
    if (typeof value !== 'object' || !value || seen.has(value)) continue
    seen.add(value)
    if (isObject(value)) paths.set(value, path)
    for (const [name, part] of Object.entries(value).reverse()) {
      pending.push([part, [...path, isObject(value) ? name : stepTo(part, Number(name))]])
    }
  }
  return paths
}

function stepTo(item: unknown, index: number): Path[number] {
  return isObject(item) && typeof item._key === 'string' ? { _key: item._key } : index
}
