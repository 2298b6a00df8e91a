import { audit, nest } from '@tocsmith/core'
import { auditRules } from '@tocsmith/core/internal'
import type { HtmlNode } from '@tocsmith/html/internal'
import type { Document, Section } from '../document.js'
import type { IsOn, SourceFinding } from './rules.js'

/** Core's rules, on the headings that make up the structure that a reader meets. */
export function auditHeadings({ headings, titled }: Document, isOn: IsOn): SourceFinding[] {
  const structure = headings
    .filter(isStructural)
    .map(({ level, text, id, generated, line, column }) => {
      return { level, text, id: generated ? undefined : id, line, column }
    })
  const rules = Object.fromEntries(auditRules.map((rule) => [rule, isOn(rule)]))
  return audit(nest(structure), { rules, title: titled }).map(({ rule, message, entry }) => {
    return { rule, message, line: entry.line, column: entry.column }
  })
}

/** A heading that is only left out of the table of contents still counts. */
function isStructural(heading: Section): boolean {
  if (heading.contained || (heading.kind && heading.kind !== 'heading')) return false
  return !heading.unlisted || !isHidden((heading as { node?: HtmlNode }).node)
}

function isHidden(element: HtmlNode | undefined): boolean {
  for (let node = element; node; node = node.parent) {
    const hidden = node.attributes.get('hidden')
    if (hidden !== undefined && hidden.toLowerCase() !== 'until-found') return true
  }
  return false
}
