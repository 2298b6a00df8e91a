import { github } from '@tocsmith/core'
import { referencesOf, type Document, type References } from '@tocsmith/text'
import { isHtml } from '../pages.js'
import type { Destination } from './destination.js'

/** What links can land on in one document. It is plain data, and holds none of the text. */
export interface Targets {
  ids: Set<string>
  /** IDs that headings of an HTML file lack until they are written into it. */
  unwritten: Set<string>
  /** GitHub shows the document, so its own fragments work too, and letter case is forgiven. */
  onGitHub: boolean
}

/** Nothing for a format that has no `#fragment` links. */
export async function readTargets(document: Document): Promise<Targets | undefined> {
  const references = await referencesOf(document)
  return references && toTargets(document, references)
}

export function toTargets(
  { headings, language, settings }: Document,
  { anchors }: References,
): Targets {
  const html = isHtml(language)
  const ids = new Set(anchors)
  const unwritten = new Set<string>()
  for (const { id, generated } of headings) (html && generated ? unwritten : ids).add(id)
  return { ids, unwritten, onGitHub: !html && (settings.slug ?? github) === github }
}

/** The ID that a fragment lands on. */
export interface Match {
  id: string
  /** What the fragment has before the ID: GitHub's `user-content-`, or nothing. */
  prefix: string
  /** The fragment has capitals that the ID lacks, which only GitHub forgives. */
  miscased: boolean
}

export function matchFragment(
  { fragment, decoded }: Destination,
  { ids, onGitHub }: Pick<Targets, 'ids' | 'onGitHub'>,
): Match | undefined {
  const exact = [fragment, decoded].find((id) => ids.has(id))
  if (exact !== undefined) return { id: exact, prefix: '', miscased: false }
  if (!onGitHub) return undefined
  const bare = decoded.replace(/^user-content-/, '')
  const id = [bare, bare.toLowerCase()].find((each) => ids.has(each))
  if (id === undefined) return undefined
  return { id, prefix: decoded.slice(0, decoded.length - bare.length), miscased: id !== bare }
}
