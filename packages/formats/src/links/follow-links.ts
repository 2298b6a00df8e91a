import { toHref } from '@tocsmith/core/adapter'
import type { Document, Link, Splice } from '@tocsmith/text'
import { candidatesOf, destinationOf, type Destination } from './destination.js'
import { isHtml } from '../pages.js'
import type { Targets } from './targets.js'

/** What an edit does to a file's IDs. */
export interface IdChanges {
  /** From old to new, for those that change. */
  ids: Map<string, string>
  /** Those whose heading or anchor is gone. */
  gone: Set<string>
  /** What links could land on before, where any ID changes. */
  targets?: Targets
}

/**
 * Whether `path`, which is relative to the linking file and has forward slashes, is the edited
 * file. The empty path is the linking file itself. Nothing means that there is no such file.
 */
export type IsEdited = (path: string) => boolean | undefined

/** A link to something that the edit removes. */
export interface DeadLink extends Link {
  message: string
}

/** The splices that keep a document's links on their headings, and the links that have lost theirs. */
export async function followLinks(
  { source, format, settings, language }: Document,
  changes: IdChanges,
  isEdited: IsEdited,
): Promise<{ splices: Splice[]; dead: DeadLink[] }> {
  const { ids, gone } = changes
  const references = ids.size + gone.size > 0 && (await format.references?.(source, settings))
  const fromHtml = isHtml(language)
  // Under a `<base>`, paths are not relative to the file.
  const hasBase = fromHtml && /<base\s[^<>]*href/i.test(source)
  const splices: Splice[] = []
  const dead: DeadLink[] = []

  function leadsThere(path: string): boolean {
    if (!path || hasBase) return !path && !!isEdited('')
    // A page may link to what a site's builder makes of a Markdown file.
    for (const candidate of [...candidatesOf(path, fromHtml), ...candidatesOf(path, false)]) {
      const answer = isEdited(candidate)
      if (answer !== undefined) return answer
    }
    return false
  }

  for (const link of references ? references.links : []) {
    const destination = destinationOf(link.url)
    const found = destination && changedId(destination, changes)
    if (!found || !leadsThere(destination.path)) continue
    const id = ids.get(found.id)
    if (id) splices.push(fragmentSplice(source, link, found.prefix + id, destination))
    else dead.push({ ...link, message: `the link to "${link.url}" has lost its target` })
  }
  return { splices, dead }
}

function changedId(
  { fragment, decoded }: Destination,
  { ids, gone, targets }: IdChanges,
): { prefix: string; id: string } | undefined {
  // GitHub takes a link with its prefix too, and in any letter case.
  const bare = decoded.replace(/^user-content-/, '')
  const spellings = [fragment, decoded, ...(targets?.onGitHub ? [bare, bare.toLowerCase()] : [])]
  const changes = (id: string): boolean => ids.has(id) || gone.has(id)
  const index = spellings.findIndex((id) => changes(id) || targets?.ids.has(id))
  if (index < 0 || !changes(spellings[index]!)) return undefined
  return { prefix: index < 2 ? '' : decoded.slice(0, -bare.length), id: spellings[index]! }
}

function fragmentSplice(source: string, link: Link, id: string, old: Destination): Splice {
  const written = source.slice(link.start, link.end)
  const hash = /(?<!&)#|&(?:num|#0*35|#x0*23);/i.exec(written)!
  const directive = written.indexOf(':~:', hash.index)
  const fragment = toHref(id).slice(1).replaceAll("'", '%27')
  const encodes = /%[89a-f][\da-f]/i.test(old.fragment)
  return {
    start: link.start + hash.index + hash[0].length,
    end: directive < 0 ? link.end : link.start + directive,
    text: encodes ? fragment.replace(/\P{ASCII}+/gu, encodeURIComponent) : fragment,
  }
}
