// Brings a table of contents up to date, and keeps all of it that is right or is the author's.
import { collapseSpace } from '../label.js'
import type { Entry } from '../model.js'
import { flatten, link } from '../nest.js'
import type { CommonOptions } from '../options.js'
import { straighten } from '../quotes.js'
import { select } from '../select.js'
import { arrange, type Wanted } from './arrange.js'
import { toAuthorsDepth, withoutLabels } from './depth.js'
import {
  isFiller,
  lettersOf,
  type Item,
  type ListContext,
  type ListedHeading,
  type OldItem,
} from './items.js'
import { matchItems } from './match.js'

export interface Revision<Old> {
  items: Item<Old>[]
  /** Its targets, order, nesting or labels have to change. */
  isStale: boolean
  /** The items that lead nowhere, and stay for the sake of the author's words. */
  dead: Old[]
  /** Most of its links miss the heading whose title they have, as if made for other IDs. */
  isForeign: boolean
}

/** The headings that a new list would have. */
export function offeredBy({ headings, options }: ListContext): ListedHeading[] {
  const wanted = headings.filter(
    ({ unreachable, isAbove }) => !unreachable && (options.all || !isAbove),
  )
  return select(wanted, options)
}

export function reviseList<Old extends OldItem<Old>>(
  old: readonly Old[],
  given: ListContext,
): Revision<Old> {
  const context = given.options.mayGoDeeper ? atDepthOf(old, given) : given
  const { options, isHandKept, keepsDepth } = context
  const toItem = (each: Old): Item<Old> => ({ old: each, children: each.children.map(toItem) })
  const list = old.map(toItem)
  const before = rowsOf(list)
  const oldItems = flatten(list)

  let offered = offeredBy(context)
  const strays = matchItems(oldItems, offered, context)
  const itemOf = new Map(oldItems.flatMap((item) => (item.heading ? [[item.heading, item]] : [])))
  const listed = new Set(offered.filter((heading) => itemOf.has(heading)))
  if (keepsDepth && listed.size > 0)
    offered = (isHandKept ? toAuthorsDepth : withoutLabels)(offered, listed)

  const stays = (item: Item<Old>): boolean =>
    item.old!.hasProse || listed.has(item.heading!) || (!strays.has(item) && isOwn(item, context))
  const items = prune(list, stays)
  const wanted = offered.map((heading) => {
    const item = itemOf.get(heading) ?? { heading, children: [] }
    return { level: heading.level, item, children: [] }
  })
  arrange(items, toOutline(wanted, options))

  const revised = withoutBareFillers(items)
  const after = rowsOf(revised)
  const isMoved = ([item, depth]: Row<Old>, index: number): boolean =>
    item !== before[index]?.[0] || depth !== before[index][1]
  const kept = after.map(([item]) => item).filter((item) => item.old)
  const isStale =
    after.length !== before.length ||
    after.some(isMoved) ||
    kept.some((item) => item.needsTarget || isOutdated(item, context))
  for (const item of kept) item.needsLabel ||= isStale && losesLabel(item, context)
  const dead = kept.filter((item) => strays.has(item)).map((item) => item.old!)
  const missing = kept.filter(
    ({ needsTarget, old, heading }) =>
      needsTarget && lettersOf(old!.label!) === lettersOf(heading!.text),
  )
  const isForeign = missing.length > Math.max(2, kept.length / 2)
  return { items: revised, isStale, dead, isForeign }
}

/** `context` with room for the deepest heading that `old` lists. */
function atDepthOf<Old extends OldItem<Old>>(
  old: readonly Old[],
  context: ListContext,
): ListContext {
  const listed = new Set(flatten(old).map(({ fragment }) => fragment))
  const maxDepth = context.headings.reduce(
    (deepest, { id, level }) => (listed.has(id) ? Math.max(deepest, level) : deepest),
    context.options.maxDepth!,
  )
  return { ...context, options: { ...context.options, maxDepth } }
}

/** Whether an item that a new list would not have is there by the author's choice. */
function isOwn<Old extends OldItem<Old>>(
  { old, heading }: Item<Old>,
  context: ListContext,
): boolean {
  const { options, isHandKept, renamed } = context
  // An option that says how to show skipped levels outranks the fillers that are there.
  if (isFiller(old!)) return options.gaps === undefined
  if (!heading) return isHandKept || !!renamed || old!.fragment === undefined
  const isWanted = select([{ ...heading, unlisted: false }], options).length > 0
  if (!isWanted || (heading.isAbove && options.all === false)) return false
  return isHandKept || !!heading.isAbove
}

/** The items that stay. The children of any other take its place. */
function prune<Old>(items: Item<Old>[], stays: (item: Item<Old>) => boolean): Item<Old>[] {
  return items.flatMap((item) => {
    const children = prune(item.children, stays)
    return stays(item) ? Object.assign(item, { children }) : children
  })
}

function withoutBareFillers<Old extends OldItem<Old>>(items: Item<Old>[]): Item<Old>[] {
  return items.filter((item) => {
    item.children = withoutBareFillers(item.children)
    return item.children.length > 0 || !item.old || !isFiller(item.old)
  })
}

/** Nest and number the entries, with an item of its own for each skipped level. */
function toOutline<Old>(flat: Wanted<Old>[], { gaps }: CommonOptions): Wanted<Old>[] {
  const nested = link(flat as unknown as Entry[], { gaps, numbered: true })
  const outline = nested as unknown as Wanted<Old>[]
  for (const entry of flatten(outline)) {
    entry.item ??= { children: [] }
    entry.item.number = entry.number
  }
  return outline
}

type Row<Old> = [item: Item<Old>, depth: number]

/** What a reader sees of a list: its items in order, without the fillers. */
function rowsOf<Old extends OldItem<Old>>(
  items: readonly Item<Old>[],
  depth = 0,
  rows: Row<Old>[] = [],
): Row<Old>[] {
  for (const item of items) {
    if (item.old ? !isFiller(item.old) : item.heading) rows.push([item, depth])
    rowsOf(item.children, depth + 1, rows)
  }
  return rows
}

/** Other writers curl quotes, or put other space between the words. */
function isSameText(label: string, title: string): boolean {
  const plain = (text: string): string => collapseSpace(straighten(text)).normalize()
  return label === title || plain(label) === plain(title)
}

/** Whether a label was made from a title that its heading no longer has. */
function isOutdated<Old extends OldItem<Old>>(item: Item<Old>, context: ListContext): boolean {
  const { old, heading } = item
  const label = old!.label ?? ''
  if (!heading || isSameText(label, heading.text)) return false
  if (context.renamed) {
    const former = context.renamed.get(heading.id)
    return former !== undefined && (!context.isHandKept || lettersOf(label) === lettersOf(former))
  }
  // A label with other words than its generated ID was never made from the title: it is a choice.
  return !context.isHandKept && (!heading.generated || lettersOf(label) === lettersOf(heading.text))
}

/** Between markers, an update writes the titles afresh. */
function losesLabel<Old extends OldItem<Old>>(item: Item<Old>, context: ListContext): boolean {
  if (context.isHandKept || context.renamed) return isOutdated(item, context)
  return !!item.heading && !isSameText(item.old!.label ?? '', item.heading.text)
}
