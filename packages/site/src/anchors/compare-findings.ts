// What to say of an anchor that no longer leads to its section.
import type { PageFinding } from '../check/checker.js'
import { shownPath } from '../paths.js'
import type { BrokenAnchor } from './compare.js'

export function findingOf(anchor: BrokenAnchor): PageFinding {
  const { kind, id, title, proposal, usurper, isPageGone } = anchor
  const path = shownPath(anchor.path)
  const suggestion = proposal && `${shownPath(proposal.path)}#${proposal.id}`
  const fate = usurper
    ? 'now names another section'
    : isPageGone
      ? `is gone with the page ${anchor.address}`
      : 'is gone'
  const hint = suggestion ? `; its section seems to be at ${suggestion}` : ''
  const place = [usurper, proposal].find((each) => each?.path === anchor.path)
  return {
    ...{ path, line: place?.line ?? 1, column: place?.column ?? 1, rule: `${kind}-anchor` },
    message: `${JSON.stringify(`#${id}`)} of ${JSON.stringify(title)} ${fate}${hint}`,
    // A baseline knows the finding by this, whatever is proposed later.
    url: `#${id}`,
    // One new heading moves the IDs of all its namesakes below it.
    cause: `${kind} ${path}#${usurper ? title : id}`,
    suggestion,
  }
}
