// What `tocsmith check` says of one page, for an editor.
import { dirname, resolve } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { referencesOrNone, referrerOf, toTargets } from '@tocsmith/formats/internal'
import { Lines, type Document } from '@tocsmith/text'
import { inDocumentOrder } from '../audit/audit-document.js'
import { withoutExcused } from '../audit/excuses.js'
import { judgeLinks, placeFaults, type LinkOptions } from '../audit/links.js'
import type { SourceFinding } from '../audit/rules.js'
import { Baseline } from './baseline.js'
import { ownFindings } from './page-facts.js'

export interface CheckDocumentOptions extends LinkOptions {
  /** How `tocsmith write` would keep the table of contents. */
  write?: UpdateOptions
  /** The path of a file of known faults, which are left out. */
  baseline?: string
}

export async function checkDocument(
  document: Document,
  options: CheckDocumentOptions,
): Promise<SourceFinding[]> {
  const { resolver, isOn, write, baseline } = options
  const { source } = document
  const { path } = document.settings
  const references = await referencesOrNone(document)
  const own = await ownFindings(document, references, isOn, write, resolver.sites)
  const from = referrerOf(document, references)
  const targets = toTargets(document, references)
  const { faults } = await judgeLinks(references.links, from, targets, options)
  const dead = faults.length > 0 ? placeFaults(faults, source, new Lines(source)) : []
  const findings = inDocumentOrder([...own, ...withoutExcused(dead, source)])
  if (!baseline || !path || findings.length === 0) return findings

  try {
    const text = await resolver.sites.files.workspace.read(baseline)
    const known = new Baseline(dirname(resolve(baseline)), (each) => each === resolve(path), text)
    return known.apply(findings.map((finding) => ({ path, ...finding }))).fresh
  } catch (error) {
    throw inFile(baseline, error)
  }
}
