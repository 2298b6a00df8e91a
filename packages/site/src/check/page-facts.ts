// What a check keeps of a page once its text is gone. A large site has millions of links.
import type { UpdateOptions } from '@tocsmith/formats'
import {
  isHtml,
  referrerOf,
  toTargets,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import { referencesOf, type Document, type Link } from '@tocsmith/text'
import { auditStructure } from '../audit/audit-document.js'
import { withoutExcused } from '../audit/excuses.js'
import type { IsOn, SourceFinding } from '../audit/rules.js'

export interface PageFacts {
  from: Referrer
  targets: Targets
  /** The faults that the page shows by itself. */
  findings: SourceFinding[]
  /** The distinct destinations, in one string, with a NUL between each two. */
  urls: string
  /** For each link: the index of its destination, that of its kind, its start and its end. */
  links: Int32Array
}

const kinds = [undefined, 'asset', 'unused', 'wiki'] as const
const RAW = kinds.length

export async function factsOf(
  document: Document,
  isOn: IsOn,
  write?: UpdateOptions,
): Promise<PageFacts> {
  const references = (await referencesOf(document)) ?? { links: [], anchors: [] }
  const indexes = new Map<string, number>()
  const links = new Int32Array(references.links.length * 4)
  let at = 0
  for (const { url, kind, raw, start, end } of references.links) {
    let index = indexes.get(url)
    if (index === undefined) indexes.set(url, (index = indexes.size))
    links[at++] = index
    links[at++] = kinds.indexOf(kind) + (raw ? RAW : 0)
    links[at++] = start
    links[at++] = end
  }
  const urls = [...indexes.keys()].map((url) => url.replaceAll('\0', '\ufffd')).join('\0')
  // The headings of a template are not those of the pages that it makes.
  const isTemplate = isHtml(document.language) && references.opaque !== undefined
  const findings = isTemplate
    ? []
    : withoutExcused(await auditStructure(document, isOn, write), document.source)
  const facts = {
    from: referrerOf(document, references),
    targets: toTargets(document, references),
    findings,
    urls,
  }
  // A string that is a slice of the text would keep all of the text in memory.
  return { ...structuredClone(facts), links }
}

export function linksIn({ urls, links }: PageFacts): Link[] {
  const destinations = urls.split('\0')
  const list: Link[] = []
  for (let at = 0; at < links.length; at += 4) {
    const kind = links[at + 1]!
    list.push({
      url: destinations[links[at]!]!,
      kind: kinds[kind % RAW],
      raw: kind >= RAW,
      start: links[at + 2]!,
      end: links[at + 3]!,
    })
  }
  return list
}
