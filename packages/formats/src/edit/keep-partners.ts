import { groupBy } from '@tocsmith/core/internal'
import {
  BLANK,
  lineEndsIn,
  runEnd,
  runStart,
  type Definer,
  type Section,
  type Span,
  type Splice,
  type Use,
} from '@tocsmith/text'
import { excerpt } from './excerpt.js'
import { byKey, type Partners } from './partners.js'

/** What it takes for each use to keep its definition through an edit, or why that cannot be. */
export interface Upkeep {
  fault?: string
  /** In the edited text. */
  splices: Splice[]
  warnings: string[]
}

/** A document before and after an edit. */
interface Versions {
  before: Partners
  after: Partners
  /** The heading that one of the edited text was. */
  originOf(heading: Section): Section | undefined
}

export function keepPartners(versions: Versions): Upkeep {
  const { before, after } = versions
  const former = formerUses(versions)
  const upkeep: Upkeep = { splices: [], warnings: [] }
  const removed: Span[] = []
  const [usesNow, definersNow] = [byKey(after.uses), byKey(after.definers)]
  for (const [key, definers] of byKey(before.definers)) {
    const uses = usesNow.get(key) ?? []
    const wanted = uses.map((use) => former.get(use)).map((old) => old && before.definerOf(old))
    upkeep.fault ??=
      definers[0]!.serves === 'in-turn'
        ? restoreTurns(
            versions,
            { key, uses, wanted, slots: definersNow.get(key) ?? [] },
            upkeep,
            removed,
          )
        : findParted(versions, uses, wanted, definers.length > 1)
  }
  upkeep.splices.push(...removals(after.source, removed))
  return upkeep
}

/** What each use was before the edit: the one with the same rank under the same heading. */
function formerUses({ before, after, originOf }: Versions): Map<Use, Use | undefined> {
  const nameOf = ({ key }: Use, heading?: Section): string => `${heading?.line} ${key}`
  const waiting = groupBy(before.uses.toReversed(), (use) => nameOf(use, before.headingOf(use)))
  return new Map(
    after.uses.map((use) => {
      const heading = after.headingOf(use)
      const origin = heading && originOf(heading)
      const isNew = heading && !origin
      return [use, isNew ? undefined : waiting.get(nameOf(use, origin))?.pop()]
    }),
  )
}

/** Why one of `uses` no longer has the definition that it `wanted`. */
function findParted(
  { before, after, originOf }: Versions,
  uses: Use[],
  wanted: (Definer | undefined)[],
  isRedefined: boolean,
): string | undefined {
  for (const [index, use] of uses.entries()) {
    const [old, now] = [wanted[index], after.definerOf(use)]
    if (!old) continue
    const name = `"${excerpt(after.source, use)}"`
    if (!now) {
      return after.definers.some(({ key }) => key === use.key)
        ? `${name} would come before its definition; move that further up first`
        : `${name} would lose its definition; move that out of the section first`
    }
    if (!isRedefined || old.serves !== 'below') continue
    const heading = after.headingOf(now)
    const isSame = old.inline
      ? before.headingOf(old) === (heading && originOf(heading))
      : before.textOf(old) === after.textOf(now)
    if (!isSame) return `${name} would get another definition; give each a name of its own`
  }
  return undefined
}

/** Uses and definitions that are paired by their order alone, as they are after the edit. */
interface Series {
  key: string
  uses: Use[]
  /** For each use, the definition that it had. A new use has none. */
  wanted: (Definer | undefined)[]
  slots: Definer[]
}

/** Put the definitions in the order of their uses, and take out those whose use was deleted. */
function restoreTurns(
  { before, after }: Versions,
  { key, uses, wanted, slots }: Series,
  { splices, warnings }: Upkeep,
  removed: Span[],
): string | undefined {
  const free = groupBy(slots.toReversed(), (slot) => after.textOf(slot))
  const take = (old: Definer): Definer | undefined => free.get(before.textOf(old))?.pop()
  const taken = wanted.map((old) => old && take(old))
  const stillWanted = new Set(wanted)
  const used = before.uses.filter((use) => use.key === key).map((use) => before.definerOf(use))
  const orphans = new Set(used.flatMap((old) => (old && !stillWanted.has(old) && take(old)) || []))
  const claimed = new Set(taken)
  const kept = slots.filter((slot) => !orphans.has(slot))
  const spare = kept.filter((slot) => !claimed.has(slot))
  // A new use takes a definition that came with it.
  const order = [...taken.map((slot, index) => (wanted[index] ? slot : spare.shift())), ...spare]

  // Uses that had no definition to begin with are not this edit's fault.
  const lacking = used.filter((old) => !old).length
  while (order.length > Math.max(kept.length, uses.length - lacking) && !order.at(-1)) order.pop()
  const blocked = order.findIndex(
    (slot, index) => !slot || (slot !== kept[index] && (slot.inline || kept[index]?.inline)),
  )
  if (blocked >= 0 || [...orphans].some(({ inline }) => inline)) {
    const name = excerpt(after.source, uses[blocked] ?? uses[0] ?? slots[0]!)
    return `"${name}" finds its partner by order, and would get another; give each a name first`
  }
  for (const [index, { start, end }] of kept.entries()) {
    if (order[index] !== kept[index])
      splices.push({ start, end, text: after.textOf(order[index]!) })
  }
  removed.push(...orphans)
  for (const orphan of orphans) {
    warnings.push(`"${excerpt(after.source, orphan)}" is deleted with its reference`)
  }
  return undefined
}

/** Take out whole lines. A blank line above them stays if other text followed without one. */
export function removals(source: string, spans: Span[]): Splice[] {
  const runs: Span[] = []
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1)
    if (last && runEnd(source, BLANK, last.end) >= start) last.end = end
    else runs.push({ start, end })
  }
  return runs.map(({ start, end }) => {
    const next = runEnd(source, BLANK, end)
    const isFollowed = next < source.length && lineEndsIn(source.slice(end, next)) === 1
    const above = runStart(source, BLANK, start)
    return isFollowed || above === 0
      ? { start, end: next, text: '' }
      : { start: above, end, text: '' }
  })
}
