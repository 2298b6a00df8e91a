// Puts the entries of a list in the order and the nesting of the outline, and moves nothing else.
import type { Nested } from '../nest.js'
import type { Item } from './items.js'

/** An entry of the outline, and the item that shows it. */
export type Wanted<Old> = Nested<{ level: number; item: Item<Old> }>

/** Where an item stands. */
interface Slot<Old> {
  siblings: Item<Old>[]
  index: number
}

/**
 * Rearrange `list` in place. The items that `outline` lacks are the author's: they keep their places,
 * and one that holds entries, such as the name of a group, does not count as their parent.
 */
export function arrange<Old>(list: Item<Old>[], outline: readonly Wanted<Old>[]): void {
  const parents = new Map<Item<Old>, Item<Old> | undefined>()
  function noteParents(entries: readonly Wanted<Old>[], parent?: Item<Old>): void {
    for (const { item, children } of entries) {
      parents.set(item, parent)
      noteParents(children, item)
    }
  }
  noteParents(outline)

  /** Take out the entries under a wrong parent, and return the slots of the others. */
  function slotsIn(
    siblings: Item<Old>[],
    parent?: Item<Old>,
    slots: Slot<Old>[] = [],
  ): Slot<Old>[] {
    const staying = siblings.filter((item) => !parents.has(item) || parents.get(item) === parent)
    replaceAll(siblings, staying)
    for (const [index, item] of siblings.entries()) {
      if (parents.has(item)) slots.push({ siblings, index })
      else slotsIn(item.children, parent, slots)
    }
    return slots
  }

  function place(siblings: Item<Old>[], entries: readonly Wanted<Old>[], parent?: Item<Old>): void {
    const items = entries.map(({ item }) => item)
    fill(siblings, slotsIn(siblings, parent), items)
    for (const { item, children } of entries) place(item.children, children, item)
  }
  place(list, outline)
}

/** Those of `items` that have slots share them out in order. Each other one follows the one before. */
function fill<Old>(list: Item<Old>[], slots: Slot<Old>[], items: Item<Old>[]): void {
  if (slots.length === 0) {
    for (const item of items) list.push(item)
    return
  }
  const present = new Set(slots.map(({ siblings, index }) => siblings[index]))
  // What goes in each slot. New items before the first present one go in the first.
  const runs: Item<Old>[][] = [[]]
  let isFirstTaken = false
  for (const item of items) {
    if (present.has(item) && isFirstTaken) runs.push([])
    isFirstTaken ||= present.has(item)
    runs.at(-1)!.push(item)
  }
  const runOf = new Map(slots.map(({ siblings, index }, at) => [siblings[index], runs[at]!]))
  for (const siblings of new Set(slots.map((slot) => slot.siblings))) {
    replaceAll(
      siblings,
      siblings.flatMap((item) => runOf.get(item) ?? item),
    )
  }
}

function replaceAll<T>(array: T[], items: readonly T[]): void {
  array.length = 0
  for (const item of items) array.push(item)
}
