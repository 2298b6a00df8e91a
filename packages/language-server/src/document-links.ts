import type { Spot } from '@tocsmith/site/internal'
import type { DocumentLink, Position } from 'vscode-languageserver'
import { rangeAt } from './digests.js'
import { followerOf, locationOf, uriOf } from './links.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** What a link to an anchor carries, whose place is slow to find, until the user follows it. */
interface Ticket {
  uri: string
  spot: Spot
}

/** The links that lead somewhere: to a file of the site, or to a web page. */
export async function documentLinks(snapshot: Snapshot, view: View): Promise<DocumentLink[]> {
  const follow = await followerOf(snapshot, view)
  const found: DocumentLink[] = []
  for (const link of (await snapshot.references()).links) {
    const { resolution, spot } = await follow(link)
    const range = snapshot.rangeOf(link)
    if (spot) found.push({ range, ...(await wayTo(spot, snapshot, view)) })
    else if (resolution.verdict === 'unchecked' && isWebAddress(link.url))
      found.push({ range, target: link.url })
  }
  return found
}

export async function resolveDocumentLink(link: DocumentLink, view: View): Promise<DocumentLink> {
  const { uri, spot } = (link.data ?? {}) as Partial<Ticket>
  const from = uri && (await view.read(view.buffer(uri)))
  if (!from || !spot) return link
  const location = await locationOf(spot, from, view)
  const target = location ? atPosition(location.uri, location.range.start) : uriOf(spot, from, view)
  return { ...link, target }
}

async function wayTo(spot: Spot, from: Snapshot, view: View): Promise<Omit<DocumentLink, 'range'>> {
  const { path, id } = spot
  if (id === undefined) return { target: uriOf(spot, from, view) }
  const { titles } = view.session.readings
  const page = await (path ? titles.at(path) : titles.of(from))
  const index = page?.titles.findIndex((title) => title.id === id) ?? -1
  if (!page || index < 0) return { data: { uri: from.file.uri, spot } satisfies Ticket }
  return { target: atPosition(page.uri, rangeAt(page, index).start) }
}

/** The protocol has no way to name a line in a target. This is VS Code's, which others follow. */
function atPosition(uri: string, { line, character }: Position): string {
  return `${uri}#L${line + 1},${character + 1}`
}

function isWebAddress(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url)
}
