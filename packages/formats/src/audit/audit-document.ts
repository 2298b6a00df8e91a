import type { Document } from '@tocsmith/text'
import { auditHeadings } from './headings.js'
import { auditLinks, type FindTargets } from './links.js'
import { isHtml } from '../pages.js'
import { sourceRules, type IsOn, type RuleSwitches, type SourceFinding } from './rules.js'

export interface AuditDocumentOptions {
  /** Rules to turn on or off. The others keep their defaults. */
  switches?: RuleSwitches
  /** Without it, only the links within the document are checked. */
  findTargets?: FindTargets
}

/** The faults of a document's headings and `#fragment` links, in document order. */
export async function auditDocument(
  document: Document,
  { switches = {}, findTargets }: AuditDocumentOptions = {},
): Promise<SourceFinding[]> {
  const isOn: IsOn = (rule) => switches[rule] ?? sourceRules[rule].on
  const findings = [
    ...auditHeadings(document, isOn),
    ...(await auditLinks(document, isOn, findTargets)),
  ]
  if (isOn('outline-algorithm') && isHtml(document.language)) {
    const { auditOutlineAlgorithm } = await import('./outline-algorithm.js')
    for (const finding of auditOutlineAlgorithm(document)) findings.push(finding)
  }
  return findings.sort((a, b) => a.line - b.line || a.column - b.column)
}
