// What a check keeps of a page once its text is gone.
import type { UpdateOptions } from '@tocsmith/formats'
import { isHtml, referencesOrNone } from '@tocsmith/formats/internal'
import type { Document, References } from '@tocsmith/text'
import { withoutBom } from '@tocsmith/text'
import { auditStructure } from '../audit/audit-document.js'
import { withoutExcused } from '../audit/excuses.js'
import type { IsOn, SourceFinding } from '../audit/rules.js'
import { detached, linkFactsOf, type LinkFacts } from '../links/link-facts.js'
import type { Sites } from '../sites/sites.js'

export interface PageFacts extends LinkFacts {
  /** The faults that the page shows by itself. */
  findings: SourceFinding[]
}

export async function factsOf(
  document: Document,
  isOn: IsOn,
  write?: UpdateOptions,
  sites?: Sites,
): Promise<PageFacts> {
  const references = await referencesOrNone(document)
  const findings = await ownFindings(document, references, isOn, write, sites)
  return { ...linkFactsOf(document, references), findings: detached(findings) }
}

/** The faults that a page shows by itself. */
export async function ownFindings(
  document: Document,
  references: References,
  isOn: IsOn,
  write?: UpdateOptions,
  sites?: Sites,
): Promise<SourceFinding[]> {
  // The headings of a template are not those of the pages that it makes.
  if (isHtml(document.language) && references.opaque !== undefined) return []
  return withoutExcused(await auditStructure(document, isOn, write, sites), document.source)
}

/** The text that the offsets of a page's facts count in. It is read again unless it was kept. */
export async function sourceOf(
  { path, text }: { path: string; text?: string },
  sites: Sites,
): Promise<string> {
  return withoutBom(text ?? (await sites.files.workspace.read(path)))
}
