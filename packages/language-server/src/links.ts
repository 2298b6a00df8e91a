import { isPage } from '@tocsmith/formats/internal'
import type { Link, Section } from '@tocsmith/text'
import type { Location } from 'vscode-languageserver'
import { declarationsOf } from './declarations.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

const MAX_LINK_TEXT = 500

/** Where a link lands. */
export interface Target {
  page: Snapshot
  id: string
  /** Absent for an anchor. */
  heading?: Section
}

async function fragmentLinks(snapshot: Snapshot): Promise<Link[]> {
  return (await snapshot.references()).links.filter(({ url }) => url.includes('#'))
}

/** The link whose destination holds `offset`, or ends there. */
export async function linkAt(snapshot: Snapshot, offset: number): Promise<Link | undefined> {
  const links = await fragmentLinks(snapshot)
  return links.find(({ start, end }) => start <= offset && offset <= end)
}

/** The link whose text holds `offset`: `[text](#id)` or `<a href="#id">text</a>`. */
async function linkAround(snapshot: Snapshot, offset: number): Promise<Link | undefined> {
  const { source } = snapshot.document
  const links = await fragmentLinks(snapshot)
  const spans = (from: number, to: number, pattern: RegExp): boolean =>
    to - from < MAX_LINK_TEXT && pattern.test(source.slice(from, to))
  const next = links.find(({ start }) => start > offset)
  if (next && spans(offset, next.start, /^\[?[^[\]]*\]\(<?$/)) return next
  const last = links.findLast(({ end }) => end < offset)
  return last && spans(last.end, offset, /^["'][^<>]*>(?![^]*<\/a\b)/i) ? last : undefined
}

/** The Markdown or HTML that the `path` of a link, as written in `from`, stands for. */
export async function pageAt(
  from: Snapshot,
  path: string,
  view: View,
): Promise<Snapshot | undefined> {
  if (!path) return from
  const found = await (await view.resolverOf(from.file)).pageAt(path, await from.referrer())
  if (!found) return undefined
  const page = await view.read(await view.fileAt(found).catch(() => undefined))
  return page && isPage(page.document.language) ? page : undefined
}

export async function targetOf(
  from: Snapshot,
  link: Link,
  view: View,
): Promise<Target | undefined> {
  const resolver = await view.resolverOf(from.file)
  const resolution = await (
    await resolver.linksOf(await from.referrer(), await from.targets())
  )(link)
  if (resolution.verdict !== 'live' || !resolution.match) return undefined
  const { id } = resolution.match
  const path = resolution.included ?? resolution.file?.path
  const page = path ? await view.read(await view.fileAt(path)) : from
  if (!page) return undefined
  return { page, id, heading: page.document.headings.find((each) => each.id === id) }
}

export async function definition(
  snapshot: Snapshot,
  offset: number,
  view: View,
): Promise<Location | undefined> {
  const link = (await linkAt(snapshot, offset)) ?? (await linkAround(snapshot, offset))
  const target = link && (await targetOf(snapshot, link, view))
  if (!target) return undefined
  const { page, id, heading } = target
  const [span] = heading ? [page.titleOf(heading)] : await declarationsOf(page, id)
  return span && { uri: page.file.uri, range: page.rangeOf(span) }
}
