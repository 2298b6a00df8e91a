import { toHref } from '@tocsmith/core/adapter'
import { referencesOf, type Document, type Link, type Splice } from '@tocsmith/text'
import {
  candidatesOf,
  destinationOf,
  referrerOf,
  type Destination,
  type Referrer,
} from './destination.js'
import { matchFragment, type Targets } from './targets.js'

/** What an edit does to a file's IDs. */
export interface IdChanges {
  /** From old to new, for those that change. */
  ids: Map<string, string>
  /** Those whose heading or anchor is gone. */
  gone: Set<string>
  /** What links could land on before, where any ID changes. */
  targets?: Targets
}

/** Whether the `path` of a link in `from` leads to the edited file. It is empty for `from` itself. */
export type IsEdited = (path: string, from: Referrer) => boolean

/** A link to something that the edit removes. */
export interface DeadLink extends Link {
  message: string
}

/** The splices that keep a document's links on their headings, and the links that have lost theirs. */
export async function followLinks(
  document: Document,
  { ids, gone, targets }: IdChanges,
  isEdited: IsEdited,
): Promise<{ splices: Splice[]; dead: DeadLink[] }> {
  const { source } = document
  const splices: Splice[] = []
  const dead: DeadLink[] = []
  const references = ids.size + gone.size > 0 && (await referencesOf(document))
  if (!references) return { splices, dead }

  const from = referrerOf(document, references)
  const before = {
    ids: new Set([...ids.keys(), ...gone, ...(targets?.ids ?? [])]),
    onGitHub: targets?.onGitHub ?? false,
  }
  for (const link of references.links) {
    if (link.kind === 'wiki' || link.kind === 'asset') continue
    const destination = destinationOf(link.url)
    const match = destination && matchFragment(destination, before)
    const isAffected = match && (ids.has(match.id) || gone.has(match.id))
    if (!isAffected || !isEdited(destination.path, from)) continue
    const id = ids.get(match.id)
    if (id) splices.push(fragmentSplice(source, link, match.prefix + id, destination))
    else dead.push({ ...link, message: `the link to "${link.url}" has lost its target` })
  }
  return { splices, dead }
}

/** For a text with no files around it: a link may still name its own, as `../docs/guide.md#x`. */
export const namesOwnFile: IsEdited = (path, from) => {
  const encode = (name: string): string =>
    name.replaceAll('\\', '/').replace(/[%?#]/g, encodeURIComponent)
  const own = new URL(`file:///${encode(from.path ?? '')}`)
  const isOwn = (name: string): boolean => new URL(`./${encode(name)}`, own).href === own.href
  return !path || candidatesOf(path, from).some(isOwn)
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
