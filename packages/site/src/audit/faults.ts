// What to say of a link that does not work.
import { lettersOf } from '@tocsmith/core/internal'
import {
  createSuggester,
  type Destination,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import type { Landing, Resolution } from '../links/resolver.js'
import { once } from '../maps.js'
import type { Missing } from '../sites/site.js'
import type { IsOn, SourceFinding } from './rules.js'

export interface Fault extends Pick<SourceFinding, 'rule' | 'message' | 'suggestion' | 'cause'> {
  /** What the link's path or fragment should be, where that is certain. */
  certain?: { path: string } | { id: string }
}

type Suggester = ReturnType<typeof createSuggester>

/** A page's IDs are prepared for suggestions once, however many pages link to it. */
const suggesters = new WeakMap<Targets, Suggester>()

export function faultOf(resolution: Resolution, from: Referrer, isOn: IsOn): Fault | undefined {
  if (resolution.verdict === 'unchecked') return undefined
  if (resolution.verdict === 'missing')
    return missingFault(resolution.missing, resolution.destination, isOn)
  const { verdict, match, destination } = resolution
  if (verdict === 'dead') return fragmentFault(resolution, from)
  if (!match?.miscased || resolution.redirected) return undefined
  const message = `${quote(destination.decoded)} works only on GitHub; write ${quote(match.id)}`
  return { rule: 'fragment-case', message, suggestion: match.id, certain: { id: match.id } }
}

function missingFault(
  { target, noun, isPage, repair }: Missing,
  link: Destination,
  isOn: IsOn,
): Fault {
  const hint = repair ? `; did you mean ${JSON.stringify(repair)}?` : ''
  // Alone, `missing-file` is for pages, as a build may make other files.
  const isSection = link.fragment && (isPage || isOn('dead-link'))
  return {
    rule: isSection ? 'missing-file' : 'dead-link',
    message: `there is no ${noun} ${JSON.stringify(link.path)}${hint}`,
    cause: `missing ${target}`,
    certain: repair === undefined ? undefined : { path: repair },
  }
}

function fragmentFault(
  { destination: { decoded }, file, targets }: Landing,
  from: Referrer,
): Fault {
  const fault: Fault = {
    rule: 'dead-fragment',
    message: `${quote(decoded)} is not in ${file ? (file.name ?? file.path) : 'this file'}`,
    // One layout can put the same dead link to its own page on every page.
    cause: `${file?.path ?? (from.isHtml ? '' : from.path)}#${decoded}`,
  }
  if (!targets) return fault
  if (targets.unwritten.has(decoded)) {
    const remedy = 'its heading has no ID yet; run "tocsmith write" on that file'
    return { ...fault, message: `${fault.message}: ${remedy}` }
  }
  const suggestion = once(suggesters, targets, () => createSuggester(targets.ids))(decoded)
  if (!suggestion) return fault
  const message = `${fault.message}; did you mean ${quote(suggestion)}?`
  const certain = isOnlyRespelling(decoded, suggestion, targets) ? { id: suggestion } : undefined
  return { ...fault, message, suggestion, certain }
}

/** Whether `id` is the one ID that differs from `wrong` in nothing but case and punctuation. */
function isOnlyRespelling(wrong: string, id: string, { ids }: Targets): boolean {
  const letters = lettersOf(wrong)
  return (
    lettersOf(id) === letters &&
    [...ids].every((other) => other === id || lettersOf(other) !== letters)
  )
}

function quote(id: string): string {
  return JSON.stringify(`#${id}`)
}
