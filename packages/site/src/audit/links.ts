import { createSuggester, referrerOf, toTargets, type Targets } from '@tocsmith/formats/internal'
import { Lines, referencesOf, type Document } from '@tocsmith/text'
import { Resolver, type Resolution } from '../links/resolver.js'
import type { IsOn, SourceFinding } from './rules.js'

type Fault = Pick<SourceFinding, 'rule' | 'message' | 'suggestion'>

type Suggest = (wrong: string, among: Targets) => string | undefined

export async function auditLinks(
  document: Document,
  isOn: IsOn,
  resolver: Resolver,
): Promise<SourceFinding[]> {
  const { source } = document
  const wanted = isOn('dead-fragment') || isOn('fragment-case') || isOn('missing-file')
  const references = wanted && (await referencesOf(document))
  if (!references || references.links.length === 0) return []

  const from = referrerOf(document, references)
  const resolve = resolver.linksOf(from, toTargets(document, references))
  const suggest = idSuggester()
  const findings: SourceFinding[] = []
  let lines: Lines | undefined

  for (const { url, kind, start, end } of references.links) {
    if (kind === 'wiki' || kind === 'asset') continue
    const fault = faultOf(await resolve(url), suggest)
    if (!fault || !isOn(fault.rule)) continue
    lines ??= new Lines(source)
    const { line: endLine, column: endColumn } = lines.locate(end)
    findings.push({ ...fault, ...lines.locate(start), endLine, endColumn })
  }
  return findings
}

function faultOf(resolution: Resolution, suggest: Suggest): Fault | undefined {
  if (resolution.verdict === 'unchecked') return undefined
  const { path, decoded } = resolution.destination
  if (resolution.verdict === 'missing') {
    return { rule: 'missing-file', message: `there is no file ${JSON.stringify(path)}` }
  }
  const { verdict, match, file, targets } = resolution
  if (match?.miscased) {
    const message = `${quote(decoded)} works only on GitHub; write ${quote(match.id)}`
    return { rule: 'fragment-case', message, suggestion: match.id }
  }
  if (verdict === 'live') return undefined

  const rule = 'dead-fragment'
  const message = `${quote(decoded)} is not in ${file?.name ?? 'this file'}`
  if (targets.unwritten.has(decoded)) {
    const remedy = 'its heading has no ID yet; run "tocsmith write" on that file'
    return { rule, message: `${message}: ${remedy}` }
  }
  const suggestion = suggest(decoded, targets)
  if (!suggestion) return { rule, message }
  return { rule, message: `${message}; did you mean ${quote(suggestion)}?`, suggestion }
}

/** Prepares each page's IDs once. */
function idSuggester(): Suggest {
  const suggesters = new Map<Targets, ReturnType<typeof createSuggester>>()
  return (wrong, among) => {
    if (!suggesters.has(among)) suggesters.set(among, createSuggester(among.ids))
    return suggesters.get(among)!(wrong)
  }
}

function quote(id: string): string {
  return JSON.stringify(`#${id}`)
}
