import { isHtml } from '@tocsmith/formats/internal'
import type { Document } from '@tocsmith/text'
import { Resolver } from '../links/resolver.js'
import { memoryWorkspace } from '../workspace.js'
import { auditHeadings } from './headings.js'
import { auditLinks } from './links.js'
import { sourceRules, type IsOn, type RuleSwitches, type SourceFinding } from './rules.js'

export interface AuditDocumentOptions {
  /** Rules to turn on or off. The others keep their defaults. */
  switches?: RuleSwitches
  /** Without it, only the links within the document are checked. */
  resolver?: Resolver
}

/** For a document with no other files around it. */
const alone = new Resolver(
  { ...memoryWorkspace([]), kindOf: () => 'unknown' },
  async () => undefined,
)

/** The faults of a document's headings and `#fragment` links, in document order. */
export async function auditDocument(
  document: Document,
  { switches = {}, resolver = alone }: AuditDocumentOptions = {},
): Promise<SourceFinding[]> {
  const isOn: IsOn = (rule) => switches[rule] ?? sourceRules[rule].on
  const findings = [
    ...auditHeadings(document, isOn),
    ...(await auditLinks(document, isOn, resolver)),
  ]
  if (isOn('outline-algorithm') && isHtml(document.language)) {
    const { auditOutlineAlgorithm } = await import('./outline-algorithm.js')
    for (const finding of auditOutlineAlgorithm(document)) findings.push(finding)
  }
  return findings.sort((a, b) => a.line - b.line || a.column - b.column)
}
