import {
  fragmentSplice,
  hasPlaceholder,
  splitUrl,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import { escaped } from '@tocsmith/profiles'
import { Lines, type Link, type Splice } from '@tocsmith/text'
import { Resolver, type Landing, type Resolution } from '../links/resolver.js'
import { causes } from '../sites/site.js'
import { faultOf, type Fault } from './faults.js'
import type { IsOn, SourceFinding } from './rules.js'

export interface LinkOptions {
  resolver: Resolver
  isOn: IsOn
  /** Whether a destination, as written, is not to be checked. */
  isIgnored?: (url: string) => boolean
}

/** What became of the links of one page. */
export interface LinkVerdicts {
  live: number
  faults: (Link & { fault: Fault })[]
  unchecked: (Link & { cause: string })[]
  /** Those of the live ones that a recorded redirect answers. */
  detours: (Link & { landing: Landing })[]
}

export async function judgeLinks(
  links: readonly Link[],
  from: Referrer,
  own: Targets,
  { resolver, isOn, isIgnored }: LinkOptions,
): Promise<LinkVerdicts> {
  const resolve = await resolver.linksOf(from, own)
  const verdicts: LinkVerdicts = { live: 0, faults: [], unchecked: [], detours: [] }
  for (const link of links) {
    const answer = isIgnored?.(link.url) ? excused : resolve(link)
    const resolution = answer instanceof Promise ? await answer : answer
    if (resolution.verdict === 'live' && resolution.redirected)
      verdicts.detours.push({ ...link, landing: resolution })
    let fault = faultOf(resolution, from, isOn)
    if (fault && link.kind === 'unused' && isOn('unused-definition')) {
      const message = `no link uses this definition, and ${fault.message}`
      fault = { ...fault, rule: 'unused-definition', message, cause: `unused ${fault.cause}` }
    }
    if (resolution.verdict === 'unchecked')
      verdicts.unchecked.push({ ...link, cause: resolution.cause })
    else if (fault && isOn(fault.rule)) verdicts.faults.push({ ...link, fault })
    else if (resolution.verdict === 'live') verdicts.live++
    else verdicts.unchecked.push({ ...link, cause: 'its rule is off' })
  }
  return verdicts
}

const excused: Resolution = { verdict: 'unchecked', cause: causes.excused }

/** The findings of `faults`, with their places in `source`. */
export function placeFaults(
  faults: LinkVerdicts['faults'],
  source: string,
  lines: Lines,
): SourceFinding[] {
  return faults.map((link) => {
    const { certain, ...fault } = link.fault
    const { line: endLine, column: endColumn } = lines.locate(link.end)
    const repair = certain && repairOf(source, link, certain)
    return { ...fault, ...lines.locate(link.start), endLine, endColumn, url: link.url, repair }
  })
}

function repairOf(
  source: string,
  link: Link,
  certain: NonNullable<Fault['certain']>,
): Splice[] | undefined {
  if ('id' in certain) return [fragmentSplice(source, link, certain.id)]
  const { written, path } = splitUrl(link.url)
  if (!written || !source.startsWith(written, link.start) || hasPlaceholder(link.url))
    return undefined
  const text = written === path ? certain.path : encodeURI(certain.path)
  return [{ start: link.start, end: link.start + written.length, text }]
}

/** Tells which destinations match one of `patterns`, in which `*` stands for any text. */
export function matcherOf(patterns: readonly string[] = []): LinkOptions['isIgnored'] {
  if (patterns.length === 0) return undefined
  const toSource = (pattern: string): string => pattern.split(/\*+/).map(escaped).join('.*')
  const expression = RegExp(`^(?:${patterns.map(toSource).join('|')})(?:[#?].*)?$`)
  return (url) => expression.test(url)
}
