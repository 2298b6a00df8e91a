// What is kept of a page's links and anchors once its text is gone. A large site has millions of links.
import { referrerOf, toTargets, type Referrer, type Targets } from '@tocsmith/formats/internal'
import type { Document, Link, References } from '@tocsmith/text'

export interface LinkFacts {
  from: Referrer
  targets: Targets
  /** The destination of each link, as UTF-8, with a NUL between each two. */
  urls: Buffer
  /** For each link: the index of its kind, its start and its end. */
  links: Int32Array
}

const kinds = [undefined, 'asset', 'unused', 'wiki'] as const
const RAW = kinds.length

export function linkFactsOf(document: Document, references: References): LinkFacts {
  const links = new Int32Array(references.links.length * 3)
  let at = 0
  for (const { kind, raw, start, end } of references.links) {
    links[at++] = kinds.indexOf(kind) + (raw ? RAW : 0)
    links[at++] = start
    links[at++] = end
  }
  const urls = Buffer.from(joined(references.links.map(({ url }) => url)))
  const targets = detachedTargets(toTargets(document, references))
  return { from: detached(referrerOf(document, references)), targets, urls, links }
}

export function detachedTargets({ ids, unwritten, ...others }: Targets): Targets {
  // Splitting gives slices of the joined IDs, and no longer of the text.
  const copyOf = (set: Set<string>): Set<string> =>
    set.size > 0
      ? new Set(
          joined(['', ...set])
            .split('\0')
            .slice(1),
        )
      : set
  const hasText = Object.entries(others).some(([key, value]) => value && key !== 'host')
  return {
    ...(hasText ? detached(others) : others),
    ids: copyOf(ids),
    unwritten: copyOf(unwritten),
  }
}

/** A copy of plain data. A string that is a slice of the text would keep all of the text in memory. */
export function detached<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data))
}

export function linksIn({ urls, links }: LinkFacts): Link[] {
  if (links.length === 0) return []
  return urls
    .toString()
    .split('\0')
    .map((url, index) => {
      const at = index * 3
      const kind = links[at]!
      return {
        url,
        kind: kinds[kind % RAW],
        raw: kind >= RAW,
        start: links[at + 1]!,
        end: links[at + 2]!,
      }
    })
}

function joined(texts: string[]): string {
  return texts
    .map((text) => (text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text))
    .join('\0')
}
