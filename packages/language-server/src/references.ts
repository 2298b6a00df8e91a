// Who links here?
import { mayName, type Spot } from '@tocsmith/site/internal'
import type { Location, ReferenceParams } from 'vscode-languageserver'
import { declarationAt } from './declarations.js'
import { follow, linkAround, linkAt, locationOf } from './links.js'
import type { Snapshot } from './snapshot.js'
import { linkRange, summaryOf } from './summary.js'
import type { View } from './view.js'

export async function references(
  snapshot: Snapshot,
  { position, context }: ReferenceParams,
  view: View,
): Promise<Location[] | undefined> {
  if (!snapshot.document.format.references) return undefined
  const spots = await spotsAt(snapshot, snapshot.offsetAt(position), view)
  const [first] = spots
  if (!first) return undefined
  const declared =
    context?.includeDeclaration && first.id && (await locationOf(first, snapshot, view))
  const links = await linksTo(spots, snapshot, view)
  return declared ? [declared, ...links] : links
}

/** What the cursor stands for: a link's target, an anchor, a heading, or else the page. */
async function spotsAt(snapshot: Snapshot, offset: number, view: View): Promise<Spot[]> {
  const { path } = snapshot.file
  const heading = snapshot.headingAt(offset)
  const link = await (heading ? linkAt : linkAround)(snapshot, offset)
  if (link) {
    const { resolution, spot } = await follow(snapshot, link, view)
    return spot && resolution.verdict !== 'dead' ? [spot] : []
  }
  const id = (await declarationAt(snapshot, offset))?.id ?? heading?.id
  const [first, ...others] = snapshot.document.headings
  const isTitle = first?.level === 1 && id === first.id && others.every(({ level }) => level > 1)
  return isTitle
    ? [
        { path, id },
        { path, isBare: true },
      ]
    : [{ path, id }]
}

async function linksTo(spots: Spot[], from: Snapshot, view: View): Promise<Location[]> {
  const own = await summaryOf(from)
  const pages = spots[0]!.path ? await view.summaries('pages') : []
  const locations: Location[] = []
  for (const page of new Set([own, ...pages])) {
    if (page !== own && page.uri === own.uri) continue
    const wanted = spots.filter(({ id }) => id === undefined || mayName(page.facts, id))
    if (wanted.length === 0) continue
    const backlinks = view.session.layout.backlinksOf(await view.projectOf(page.facts.from))
    let found: number[] = []
    for (const spot of wanted) found = found.concat(await backlinks.find(page.facts, spot))
    for (const index of found.sort((a, b) => a - b))
      locations.push({ uri: page.uri, range: linkRange(page, index) })
    await view.pause()
  }
  return locations
}
