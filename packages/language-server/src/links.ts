import { isPage, splitUrl } from '@tocsmith/formats/internal'
import type { Resolution, Spot } from '@tocsmith/site/internal'
import type { Link, Section, Span } from '@tocsmith/text'
import { Range, type Location } from 'vscode-languageserver'
import { declarationsOf } from './declarations.js'
import type { Snapshot } from './snapshot.js'
import { toUri } from './uri.js'
import type { View } from './view.js'

const MAX_LINK_TEXT = 500

/** What the site makes of a link. It has a `spot` if it reaches a file, even with a dead fragment. */
export interface Followed {
  resolution: Resolution
  spot?: Spot
}

/** Where a link lands in a file that can be read. */
export interface Target {
  page: Snapshot
  /** Absent for the page as a whole. */
  id?: string
  /** Absent for an anchor. */
  heading?: Section
}

/** The link whose destination holds `offset`, or ends there. */
export async function linkAt(snapshot: Snapshot, offset: number): Promise<Link | undefined> {
  const { links } = await snapshot.references()
  return links.find(({ start, end }) => start <= offset && offset <= end)
}

/** The same, or the link whose text holds `offset`: `[text](#id)` or `<a href="#id">text</a>`. */
export async function linkAround(snapshot: Snapshot, offset: number): Promise<Link | undefined> {
  const { source } = snapshot.document
  const { links } = await snapshot.references()
  const spans = (from: number, to: number, pattern: RegExp): boolean =>
    to - from < MAX_LINK_TEXT && pattern.test(source.slice(from, to))
  const next = links.find(({ end }) => end >= offset)
  if (next && (next.start <= offset || spans(offset, next.start, /^\[?[^[\]]*\]\(<?$/))) return next
  const last = links.findLast(({ end }) => end < offset)
  if (!last || last.kind === 'asset') return undefined
  return spans(last.end, offset, /^["'][^<>]*>(?![^]*<\/a\b)/i) ? last : undefined
}

/** Follows the links of `from`. */
export async function followerOf(
  from: Snapshot,
  view: View,
): Promise<(link: Link) => Promise<Followed>> {
  const resolver = await view.resolverOf(from.file)
  const referrer = await from.referrer()
  const resolve = await resolver.linksOf(referrer, await from.targets())

  return async (link) => {
    const resolution = await resolve(link)
    if (resolution.verdict === 'missing') return { resolution }
    if (resolution.verdict === 'unchecked') {
      // Its file may be known although its fragment is not, as with `main.c#L12`.
      const { written } = splitUrl(link.url)
      const path = written && !link.kind && (await resolver.pageAt(written, referrer))
      return { resolution, spot: path ? { path } : undefined }
    }
    const { included, file, match } = resolution
    if (file && !file.path) return { resolution }
    return { resolution, spot: { path: included ?? file?.path ?? from.file.path, id: match?.id } }
  }
}

export async function follow(from: Snapshot, link: Link, view: View): Promise<Followed> {
  return (await followerOf(from, view))(link)
}

/** Where a link leads, unless its fragment is dead. */
export function soundSpotOf({ resolution, spot }: Followed): Spot | undefined {
  return resolution.verdict === 'dead' ? undefined : spot
}

/** The Markdown or HTML that the `path` of a link, as written in `from`, stands for. */
export async function pageAt(
  from: Snapshot,
  path: string,
  view: View,
): Promise<Snapshot | undefined> {
  if (!path) return from
  const found = await (await view.resolverOf(from.file)).pageAt(path, await from.referrer())
  const page = found && (await targetAt({ path: found }, from, view))?.page
  return page && isPage(page.document.language) ? page : undefined
}

/** Nothing for a file that cannot be read, or is in no known language. */
export async function targetAt(
  { path, id }: Spot,
  from: Snapshot,
  view: View,
): Promise<Target | undefined> {
  const isOwn = !path || path === from.file.path
  const page = isOwn ? from : await view.read(await view.fileAt(path).catch(() => undefined))
  return page && { page, id, heading: page.document.headings.find((each) => each.id === id) }
}

export async function targetOf(
  from: Snapshot,
  link: Link,
  view: View,
): Promise<Target | undefined> {
  const { resolution, spot } = await follow(from, link, view)
  return spot && resolution.verdict === 'live' ? targetAt(spot, from, view) : undefined
}

/** The title of a target's heading, or the ID of its anchor. */
export async function spanOf({ page, id, heading }: Target): Promise<Span | undefined> {
  if (heading) return page.titleOf(heading)
  return id === undefined ? undefined : (await declarationsOf(page, id))[0]
}

/** The place of a heading or an anchor, or else the start of the file. */
export async function locationOf(
  spot: Spot,
  from: Snapshot,
  view: View,
): Promise<Location | undefined> {
  const start = Range.create(0, 0, 0, 0)
  if (spot.id === undefined) return { uri: uriOf(spot, from, view), range: start }
  const target = await targetAt(spot, from, view)
  const span = target && (await spanOf(target))
  return span && { uri: target.page.file.uri, range: target.page.rangeOf(span) }
}

/** An open file keeps the editor's own spelling. */
export function uriOf({ path }: Spot, from: Snapshot, view: View): string {
  return path ? (view.session.bufferAt(path)?.uri ?? toUri(path)) : from.file.uri
}

export async function definition(
  snapshot: Snapshot,
  offset: number,
  view: View,
): Promise<Location | undefined> {
  const link = await linkAround(snapshot, offset)
  if (!link) return undefined
  const spot = soundSpotOf(await follow(snapshot, link, view))
  return spot && locationOf(spot, snapshot, view)
}
