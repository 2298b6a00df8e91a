// Which heading each item of an old list stands for.
import { withoutHostPrefix } from '../fragment.js'
import { groupBy } from '../group-by.js'
import {
  lettersOf,
  type Item,
  type ListContext,
  type ListedHeading,
  type OldItem,
} from './items.js'

/**
 * Set the `heading` of each of `items` that has one, so that no heading has two. `offered` are the
 * headings that a new list would have. It returns the items whose link lands nowhere, or on a heading
 * that an earlier item has.
 */
export function matchItems<Old extends OldItem<Old>>(
  items: readonly Item<Old>[],
  offered: readonly ListedHeading[],
  { headings, options, isAnchor }: ListContext,
): Set<Item<Old>> {
  const landingOf = landings(headings, !options.slug?.headingIds)
  const taken = new Set<ListedHeading>()
  const strays = new Set<Item<Old>>()
  function match(item: Item<Old>, heading: ListedHeading): void {
    item.heading = heading
    item.needsTarget = strays.delete(item)
    taken.add(heading)
  }

  for (const item of items) {
    const { fragment, encoded, label = '' } = item.old!
    if (fragment === undefined) continue
    const heading = (encoded ? landingOf(encoded) : undefined) ?? landingOf(fragment)
    if (heading && !taken.has(heading)) match(item, heading)
    // A second link to a heading is the author's own, unless it has the heading's title too.
    else if (heading ? lettersOf(label) === lettersOf(heading.text) : !isLive(fragment, isAnchor)) {
      strays.add(item)
    }
  }

  // An entry may reach its section by an anchor, by the page's full address, or no longer at all.
  const unmatched = offered.filter((heading) => !taken.has(heading))
  const waiting = groupBy(unmatched.reverse(), ({ text }) => lettersOf(text))
  waiting.delete('')
  for (const item of items) {
    const heading = item.heading ? undefined : waiting.get(lettersOf(item.old!.label ?? ''))?.pop()
    if (heading) match(item, heading)
  }

  for (const [item, heading] of rewordings(items, offered, strays, taken)) {
    match(item, heading)
    item.needsLabel = true
  }
  return strays
}

function isLive(fragment: string, isAnchor: (id: string) => boolean): boolean {
  return (
    /^(top|readme|)$/i.test(fragment) || isAnchor(fragment) || isAnchor(withoutHostPrefix(fragment))
  )
}

/** On GitHub a fragment may also have capitals that its ID lacks. */
function landings(
  headings: readonly ListedHeading[],
  onGitHub: boolean,
): (id: string) => ListedHeading | undefined {
  const byId = new Map<string, ListedHeading>()
  for (const heading of headings.toReversed()) {
    for (const anchor of heading.anchors ?? []) byId.set(anchor, heading)
  }
  for (const heading of headings.toReversed()) if (heading.id) byId.set(heading.id, heading)
  return (id) =>
    byId.get(id) ?? (onGitHub ? byId.get(withoutHostPrefix(id).toLowerCase()) : undefined)
}

/** Where one dead entry and one unlisted heading follow the same entry, the title was reworded. */
function rewordings<Old>(
  items: readonly Item<Old>[],
  offered: readonly ListedHeading[],
  strays: ReadonlySet<Item<Old>>,
  taken: ReadonlySet<ListedHeading>,
): [Item<Old>, ListedHeading][] {
  type Gap = { items: Item<Old>[]; headings: ListedHeading[] }
  const gaps = new Map<ListedHeading | undefined, Gap>()
  function gapAfter(heading: ListedHeading | undefined): Gap {
    if (!gaps.has(heading)) gaps.set(heading, { items: [], headings: [] })
    return gaps.get(heading)!
  }

  let last: ListedHeading | undefined
  for (const heading of offered) {
    if (taken.has(heading)) last = heading
    else gapAfter(last).headings.push(heading)
  }
  last = undefined
  for (const item of items) {
    if (item.heading && !item.heading.isAbove) last = item.heading
    else if (strays.has(item)) gapAfter(last).items.push(item)
  }
  return [...gaps.values()].flatMap(({ items: [item, ...others], headings }) => {
    // The list may leave out the subsections of the reworded heading.
    const [heading, ...below] = headings
    const isOne = item && heading && below.every(({ level }) => level > heading.level)
    return isOne && others.length === 0 ? [[item, heading]] : []
  })
}
