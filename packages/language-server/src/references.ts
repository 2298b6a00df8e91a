// Who links here?
import { backlinksIn, clueTo, type Spot } from '@tocsmith/site/internal'
import type { Location, ReferenceParams } from 'vscode-languageserver'
import { declarationAt } from './declarations.js'
import { rangeAt, type Links } from './digests.js'
import { follow, linkAround, linkAt, locationOf, soundSpotOf } from './links.js'
import type { Snapshot } from './snapshot.js'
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
    const spot = soundSpotOf(await follow(snapshot, link, view))
    return spot ? [spot] : []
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
  const locations: Location[] = []
  for (const page of await candidates(spots, from, view)) {
    const resolver = await view.resolverOf(page.facts.from)
    let found: number[] = []
    for (const spot of spots) found = found.concat(await backlinksIn(page.facts, spot, resolver))
    for (const index of found.sort((a, b) => a - b))
      locations.push({ uri: page.uri, range: rangeAt(page, index) })
    await view.pause()
  }
  return locations
}

/** The links of `from`, of the open pages, and of the others whose text has a clue to a spot. */
async function candidates(spots: Spot[], from: Snapshot, view: View): Promise<Links[]> {
  const { session } = view
  const { layout, readings, disk } = session
  const pages = [await readings.links.of(from)]
  if (!from.file.path) return pages
  const [own, target] = [from.file.path, spots[0]!.path!].map(disk.identityOf)
  const clues = spots.map(clueTo)
  for (const { path, identity, hasLinks } of await view.documents()) {
    if (!hasLinks || identity === own) continue
    if (identity !== target && !session.bufferAt(path)) {
      const [text, site] = [await readings.textAt(path), await layout.siteOf(path)]
      await view.pause()
      if (!clues.some((isIn) => isIn(text, site))) continue
    }
    const page = await readings.links.at(path)
    if (page) pages.push(page)
  }
  return pages
}
