import { toHref } from '@tocsmith/core/adapter'
import { lettersOf } from '@tocsmith/core/internal'
import { frontMatterEnd } from '@tocsmith/markdown'
import { referencesOf, type Document, type Link, type Splice } from '@tocsmith/text'
import {
  hasPlaceholder,
  namesOwnFile,
  splitUrl,
  type Fragment,
  type Referrer,
} from './destination.js'
import { matchFragment, referrerOf, type Targets } from './targets.js'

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
 * Whether `link`, in the page `from`, leads to the heading or anchor `id` of the edited file.
 * `unknown` is for one that may, such as a link with a template tag.
 */
export type IsEdited = (link: Link, from: Referrer, id: string) => Promise<boolean | 'unknown'>

/** A link that an edit breaks, or may break. */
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
    host: targets?.host,
  }
  const changedId = (id: string): boolean => ids.has(id) || gone.has(id)
  // A wiki link names a heading by its title.
  const byLetters = new Map([...ids.keys(), ...gone].map((id) => [lettersOf(id), id]))

  for (const link of references.links) {
    if (link.kind === 'asset' || !link.url.includes('#')) continue
    const fragment = fragmentOf(link.url)
    const titled = link.kind === 'wiki' && byLetters.get(lettersOf(fragment.decoded))
    const match = titled ? { id: titled, prefix: '' } : matchFragment(fragment, before)
    if (!match || !changedId(match.id)) continue
    const answer = await isEdited(link, from, match.id)
    if (!answer) continue
    const id = ids.get(match.id)
    const name = link.kind === 'wiki' ? `[[${link.url}]]` : `"${link.url}"`
    if (answer === 'unknown' || link.kind === 'wiki') {
      dead.push(cannotFollow(link, name, match.id, id))
    } else if (id) splices.push(fragmentSplice(source, link, match.prefix + id))
    else dead.push({ ...link, message: `the link to ${name} has lost its target` })
  }
  for (const link of from.isHtml ? [] : linksInFrontMatter(source)) {
    const { decoded: old } = splitUrl(link.url)
    if (!changedId(old) || !(await isEdited({ ...link, kind: 'wiki' }, from, old))) continue
    dead.push(cannotFollow(link, `"${link.url}" in the front matter`, old, ids.get(old)))
  }
  return { splices, dead }
}

function cannotFollow(link: Link, name: string, old: string, id: string | undefined): DeadLink {
  const change = id ? `is now "#${id}"` : 'is gone'
  return {
    ...link,
    message: `the link to ${name} cannot follow; if it means "#${old}", that ${change}`,
  }
}

/** Only a theme or a plugin knows what these are relative to, so like wiki links they go by the page's name. */
function linksInFrontMatter(source: string): Link[] {
  const values = source
    .slice(0, frontMatterEnd(source))
    .matchAll(/(?<=[\s"'(])[\w./-]+#[^\s"'),]+/g)
  return Array.from(values, ({ 0: url, index }) => ({ url, start: index, end: index + url.length }))
}

/** With more IDs than this, parsing a file is quicker than searching it for each. */
const MAX_SEARCHED = 20

/** A quick test: a fragment has the letters of its ID, unless some are escaped, or it is a wiki link's. */
export function mayLinkTo(text: string, { ids, gone }: IdChanges): boolean {
  if (ids.size + gone.size > MAX_SEARCHED) return true
  const lower = text.toLowerCase()
  if ([...ids.keys(), ...gone].some((id) => lower.includes(id.toLowerCase()))) return true
  return /#[^\s"')#%&\\]*[%&\\]|\[\[[^[\]\n#]*#/.test(text)
}

/** In a template tag, as in `{{< ref "a.md#b" >}}`, a fragment ends at the quote. */
function fragmentOf(url: string): Fragment {
  return splitUrl(
    hasPlaceholder(url) ? /#[^\s"'%}]*(?:%[\da-f]{2}[^\s"'%}]*)*/i.exec(url)![0] : url,
  )
}

export const isOwnLink: IsEdited = async ({ url }, from) => namesOwnFile(url, from)

/** `#id` for a link in a page's source, where either kind of quote may stand around it. */
export function quotableHref(id: string): string {
  return toHref(id).replaceAll("'", '%27')
}

/** The edit that points `link` at `id`, and leaves the rest of its destination as it is written. */
export function fragmentSplice(source: string, link: Link, id: string): Splice {
  const written = source.slice(link.start, link.end)
  const hash = /(?<!&)#|&(?:num|#0*35|#x0*23);/i.exec(written)!
  const start = hash.index + hash[0].length
  const old = written.slice(start)
  const length = old.search(hasPlaceholder(link.url) ? /[\s"'}]|%}|$/ : /:~:|$/)
  const fragment = quotableHref(id).slice(1)
  const encodes = /%[89a-f][\da-f]/i.test(old)
  return {
    start: link.start + start,
    end: link.start + start + length,
    text: encodes ? fragment.replace(/\P{ASCII}+/gu, encodeURIComponent) : fragment,
  }
}
