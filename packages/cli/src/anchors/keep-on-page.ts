// Keeps the anchors whose sections are still on their page, which needs no redirect.
import { groupBy } from '@tocsmith/core/internal'
import { anchorSplice, hasIdSyntax, isPage, writeIds } from '@tocsmith/formats/internal'
import type { Document, Section, Splice } from '@tocsmith/text'
import type { AnchorChange } from '../check/against.js'
import type { Change } from '../files/change.js'
import { documentOf } from '../files/document.js'
import { readSource } from '../files/source.js'
import { workspaceOf, type Invocation } from '../invocation/invocation.js'

/** The change to the page at `path`, and those of `anchors` that it does not keep. */
export async function keepOnPage(
  path: string,
  anchors: AnchorChange[],
  invocation: Invocation,
): Promise<{ change?: Change; left: AnchorChange[] }> {
  const own = anchors.filter(({ proposal }) => proposal?.path === path)
  // What Git ignores is built, and the next build would undo the change.
  if (own.length === 0 || (await workspaceOf(invocation).isIgnored?.(path)))
    return { left: anchors }
  const source = await readSource({ path, origin: 'named' }, invocation)
  if (!isPage(source.language)) return { left: anchors }
  const document = await documentOf(source, invocation)
  const site = await invocation.sites.siteOf(path)
  const isElsewhere = site.name !== 'html' && (await site.addressOf?.(path)) !== own[0]!.address
  if (isElsewhere) return { left: anchors }
  const { refuses = {} } = site

  const headingOf = ({ proposal }: AnchorChange): Section =>
    document.headings.find(({ id }) => id === proposal!.id)!
  const lost = refuses.html ? [] : own.filter(({ kind }) => kind === 'lost')
  const byHeading = groupBy(lost, headingOf)
  const added = [...byHeading].map(([heading, group]) => {
    const ids = group.map(({ id }) => id)
    return anchorSplice(document, heading, ids)
  })

  const moved = own.filter(({ kind }) => kind === 'moved')
  const claims = new Map(moved.map((anchor) => [headingOf(anchor), anchor.id]))
  const swaps = hasIdSyntax(document) && !refuses.ids ? await giveBack(document, claims) : []
  const kept = [...lost, ...(swaps.length > 0 ? moved : [])]
  const splices = [...added, ...swaps]
  return {
    change: splices.length > 0 ? { source, splices } : undefined,
    left: anchors.filter((each) => !kept.includes(each)),
  }
}

/** Each heading of `claims` gets its old ID back, and one that has taken it gets an ID that is now free. */
async function giveBack(document: Document, claims: Map<Section, string>): Promise<Splice[]> {
  const claimed = new Set(claims.values())
  const free = [...claims.keys()].map(({ id }) => id).filter((id) => !claimed.has(id))
  const takers = document.headings.filter(
    (heading) => claimed.has(heading.id) && !claims.has(heading),
  )
  const ids = new Map([
    ...claims,
    ...takers.map((heading, index) => [heading, free[index]!] as const),
  ])
  if (
    ids.size === 0 ||
    takers.length > free.length ||
    [...ids.keys()].some(({ generated }) => !generated)
  )
    return []
  const { splices, refused } = await writeIds(document, ids)
  return refused.length > 0 ? [] : splices
}
