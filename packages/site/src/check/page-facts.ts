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
import type { Sites } from '../sites/sites.js'

export interface PageFacts {
  from: Referrer
  targets: Targets
  /** The faults that the page shows by itself. */
  findings: SourceFinding[]
  /** The destination of each link, as UTF-8, with a NUL between each two. */
  urls: Buffer
  /** For each link: the index of its kind, its start and its end. */
  links: Int32Array
}

const kinds = [undefined, 'asset', 'unused', 'wiki'] as const
const RAW = kinds.length

export async function factsOf(
  document: Document,
  isOn: IsOn,
  write?: UpdateOptions,
  sites?: Sites,
): Promise<PageFacts> {
  const references = (await referencesOf(document)) ?? { links: [], anchors: [] }
  const links = new Int32Array(references.links.length * 3)
  let at = 0
  for (const { kind, raw, start, end } of references.links) {
    links[at++] = kinds.indexOf(kind) + (raw ? RAW : 0)
    links[at++] = start
    links[at++] = end
  }
  const urls = packed(references.links.map(({ url }) => url))
  // The headings of a template are not those of the pages that it makes.
  const isTemplate = isHtml(document.language) && references.opaque !== undefined
  const findings = isTemplate
    ? []
    : withoutExcused(await auditStructure(document, isOn, write, sites), document.source)
  // A string that is a slice of the text would keep all of the text in memory, so each is copied.
  const { ids, unwritten, ...others } = toTargets(document, references)
  const copy = JSON.parse(
    JSON.stringify({ from: referrerOf(document, references), findings, others }),
  )
  const copyOf = (set: Set<string>): Set<string> =>
    set.size > 0 ? new Set(unpacked(packed([...set]))) : set
  const targets = { ...copy.others, ids: copyOf(ids), unwritten: copyOf(unwritten) }
  return { from: copy.from, findings: copy.findings, targets, urls, links }
}

export function linksIn({ urls, links }: PageFacts): Link[] {
  if (links.length === 0) return []
  return unpacked(urls).map((url, index) => {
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

function packed(texts: string[]): Buffer {
  return Buffer.from(
    texts.map((text) => (text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text)).join('\0'),
  )
}

function unpacked(bytes: Buffer): string[] {
  return bytes.toString().split('\0')
}
