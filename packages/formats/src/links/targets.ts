import { gitlab } from '@tocsmith/core'
import { hostOf, withoutHostPrefix } from '@tocsmith/core/internal'
import { dialectOf } from '@tocsmith/markdown'
import {
  referencesOf,
  type Document,
  type Language,
  type References,
  type Section,
  type Settings,
} from '@tocsmith/text'
import { isHtml } from '../pages.js'
import { asParsed, type Fragment, type Referrer } from './destination.js'

/** What links can land on in one document. It is plain data, and holds none of the text. */
export interface Targets extends Pick<
  References,
  'redirect' | 'includes' | 'components' | 'opaque' | 'opaqueMark'
> {
  ids: Set<string>
  /** IDs that headings of an HTML file lack until they are written into it. */
  unwritten: Set<string>
  /** The code host that shows the document, and so takes more fragments than its IDs. */
  host?: 'github' | 'gitlab'
}

/** Nothing for a format that has no `#fragment` links. */
export async function readTargets(document: Document): Promise<Targets | undefined> {
  const references = await (document.format.anchors?.(document) ?? referencesOf(document))
  return references && toTargets(document, references)
}

export function toTargets(document: Document, references: Omit<References, 'links'>): Targets {
  const { anchors, redirect, includes, components, opaque, opaqueMark } = references
  const html = isHtml(document.language)
  const ids = new Set(anchors)
  const unwritten = new Set<string>()
  for (const { id, generated } of document.headings) (html && generated ? unwritten : ids).add(id)
  const host = html ? undefined : codeHostOf(document.settings)
  return { ids, unwritten, host, redirect, includes, components, opaque, opaqueMark }
}

/** Whether a link can land on `heading`. In HTML, an ID that tocsmith would make is not on the page. */
export function isLinkTarget(
  { unreachable, generated }: Pick<Section, 'unreachable' | 'generated'>,
  language: Language,
): boolean {
  return !unreachable && !(generated && isHtml(language))
}

/** `referencesOf`, with none for a format that has no links. */
export async function referencesOrNone(document: Document): Promise<References> {
  return (await referencesOf(document)) ?? { links: [], anchors: [] }
}

/** What a fragment can reach in `document` besides its headings. */
export async function anchorsOf(document: Document): Promise<string[]> {
  return (await referencesOrNone(document)).anchors
}

function codeHostOf({ dialect, slug, path }: Settings): Targets['host'] {
  if (slug ? slug === gitlab : dialect === 'gitlab') return 'gitlab'
  if (dialect && dialect !== 'github') return undefined
  const host = slug ? hostOf(slug) : dialectOf({ path }).name
  return host === 'github' ? host : undefined
}

/** The ID that a fragment lands on. */
export interface Match {
  id: string
  /** What the fragment has before the ID: a code host's `user-content-`, or nothing. */
  prefix: string
  /** The fragment has capitals that the ID lacks, which only GitHub forgives. */
  miscased: boolean
}

export function matchFragment(
  { fragment, decoded }: Fragment,
  { ids, host }: Pick<Targets, 'ids' | 'host'>,
): Match | undefined {
  const exact = ids.has(fragment)
    ? fragment
    : [asParsed(fragment), decoded].find((id) => ids.has(id))
  if (exact !== undefined) return { id: exact, prefix: '', miscased: false }
  if (!host) return undefined
  const bare = withoutHostPrefix(decoded)
  const id = [bare, host === 'github' ? bare.toLowerCase() : bare].find((each) => ids.has(each))
  if (id === undefined) return undefined
  return { id, prefix: decoded.slice(0, decoded.length - bare.length), miscased: id !== bare }
}

export function referrerOf({ settings, language }: Document, { base }: References): Referrer {
  return { path: settings.path, isHtml: isHtml(language), base }
}
