import { Lines, type Document } from '@tocsmith/text'
import { findLanguage } from '../registry.js'
import { candidatesOf, destinationOf, type Destination } from '../links/destination.js'
import { createSuggester } from '../nearest.js'
import { isHtml, isPage } from '../pages.js'
import type { IsOn, SourceFinding } from './rules.js'
import { toTargets, type Targets } from '../links/targets.js'

/**
 * Gets the targets of another file, whose `path` is relative to the audited one and has forward
 * slashes. Returns nothing for a file that exists but cannot be judged.
 */
export type FindTargets = (path: string) => Promise<Targets | 'missing' | undefined>

type Fault = Pick<SourceFinding, 'rule' | 'message' | 'suggestion'>

/** Fragments that GitHub's page around a Markdown file offers: lines, and the README's box. */
const gitHubsOwn = /^(L\d+(C\d+)?(-L\d+(C\d+)?)?|readme|[\w-]+-ov-file)$/

export async function auditLinks(
  document: Document,
  isOn: IsOn,
  findTargets?: FindTargets,
): Promise<SourceFinding[]> {
  const { source, format, settings, language } = document
  const wanted = isOn('dead-fragment') || isOn('fragment-case') || isOn('missing-file')
  const references = wanted && (await format.references?.(source, settings))
  if (!references || references.links.length === 0) return []

  const fromHtml = isHtml(language)
  // Under a `<base>`, paths are not relative to the file.
  const find = fromHtml && /<base\s[^<>]*href/i.test(source) ? undefined : findTargets
  const judges = new Map([['', judgeIn(toTargets(document, references), 'this file')]])
  const findings: SourceFinding[] = []
  let lines: Lines | undefined

  for (const { url, start, end } of references.links) {
    const destination = destinationOf(url)
    if (!destination) continue
    const { path } = destination
    if (!judges.has(path)) judges.set(path, await judgeFile(path, fromHtml, find))
    const fault = judges.get(path)!(destination)
    if (!fault || !isOn(fault.rule)) continue
    lines ??= new Lines(source)
    const { line: endLine, column: endColumn } = lines.locate(end)
    findings.push({ ...fault, ...lines.locate(start), endLine, endColumn })
  }
  return findings
}

type Judge = (destination: Destination) => Fault | undefined

const noFault: Judge = () => undefined

async function judgeFile(path: string, fromHtml: boolean, find?: FindTargets): Promise<Judge> {
  if (!find) return noFault
  for (const candidate of candidatesOf(path, fromHtml)) {
    // A fragment in any other kind of file means what its viewer says: a line, a page, a time.
    const language = findLanguage({ path: candidate })
    if (!language || !isPage(language)) return noFault
    const targets = await find(candidate)
    if (targets !== 'missing') return targets ? judgeIn(targets, candidate) : noFault
  }
  // A page of another kind than this one, or with no extension, may be made by the site's build.
  const named = findLanguage({ path })
  if (!named || isHtml(named) !== fromHtml) return noFault
  return () => ({ rule: 'missing-file', message: `there is no file ${JSON.stringify(path)}` })
}

function judgeIn({ ids, unwritten, onGitHub }: Targets, place: string): Judge {
  let suggest: ReturnType<typeof createSuggester> | undefined

  return ({ fragment, decoded }) => {
    if (ids.has(fragment) || ids.has(decoded) || /^top$/i.test(decoded)) return undefined
    const quoted = JSON.stringify(`#${decoded}`)
    if (onGitHub) {
      const id = decoded.replace(/^user-content-/, '')
      if (ids.has(id) || gitHubsOwn.test(id)) return undefined
      const suggestion = id.toLowerCase()
      if (ids.has(suggestion)) {
        const message = `${quoted} works only on GitHub; write ${JSON.stringify(`#${suggestion}`)}`
        return { rule: 'fragment-case', message, suggestion }
      }
    }
    const message = `${quoted} is not in ${place}`
    if (unwritten.has(decoded)) {
      const remedy = 'its heading has no ID yet; run "tocsmith write" on that file'
      return { rule: 'dead-fragment', message: `${message}: ${remedy}` }
    }
    const suggestion = (suggest ??= createSuggester(ids))(decoded)
    if (!suggestion) return { rule: 'dead-fragment', message }
    const hint = `did you mean ${JSON.stringify(`#${suggestion}`)}?`
    return { rule: 'dead-fragment', message: `${message}; ${hint}`, suggestion }
  }
}
