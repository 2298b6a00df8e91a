import type { UpdateOptions } from '@tocsmith/formats'
import { isHtml, referrerOf, toTargets } from '@tocsmith/formats/internal'
import { Lines, referencesOf, type Document } from '@tocsmith/text'
import { Resolver } from '../links/resolver.js'
import { Sites } from '../sites/sites.js'
import { memoryWorkspace } from '../workspace.js'
import { withoutExcused } from './excuses.js'
import { auditHeadings } from './headings.js'
import { judgeLinks, placeFaults, type LinkOptions } from './links.js'
import { rulesOf, type IsOn, type SourceFinding } from './rules.js'
import { auditContents } from './stale-toc.js'

export interface AuditDocumentOptions extends Partial<LinkOptions> {
  /** How `tocsmith write` would keep the table of contents. */
  write?: UpdateOptions
}

/**
 * The faults of a document, in document order. Without a `resolver`, only its links to itself are
 * checked, and without `isOn` the rules are those of `tocsmith audit`.
 */
export async function auditDocument(
  document: Document,
  { isOn = rulesOf('audit'), resolver, isIgnored, write }: AuditDocumentOptions = {},
): Promise<SourceFinding[]> {
  const { source } = document
  const findings = await auditStructure(document, isOn, write, resolver?.sites)
  const references = await referencesOf(document)
  if (references) {
    const from = { ...referrerOf(document, references), ...(!resolver && { path: undefined }) }
    const wanted = references.links.filter(
      ({ url, kind }) => isOn('dead-link') || (kind !== 'asset' && url.includes('#')),
    )
    resolver ??= new Resolver(new Sites(memoryWorkspace([])), async () => undefined)
    const { faults } = await judgeLinks(wanted, from, toTargets(document, references), {
      resolver,
      isOn,
      isIgnored,
    })
    if (faults.length > 0)
      for (const each of placeFaults(faults, source, new Lines(source))) findings.push(each)
  }
  return inDocumentOrder(withoutExcused(findings, source))
}

/** The faults of a document's headings and of its table of contents. */
export async function auditStructure(
  document: Document,
  isOn: IsOn,
  write?: UpdateOptions,
  sites?: Sites,
): Promise<SourceFinding[]> {
  let findings = auditHeadings(document, isOn)
  if (isOn('outline-algorithm') && isHtml(document.language)) {
    const { auditOutlineAlgorithm } = await import('./outline-algorithm.js')
    findings = findings.concat(auditOutlineAlgorithm(document))
  }
  return isOn('stale-toc') ? findings.concat(await auditContents(document, write, sites)) : findings
}

export function inDocumentOrder(findings: SourceFinding[]): SourceFinding[] {
  return findings.sort((a, b) => a.line - b.line || a.column - b.column)
}
