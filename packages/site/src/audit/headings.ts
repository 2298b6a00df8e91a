import { audit, nest } from '@tocsmith/core'
import { auditRules } from '@tocsmith/core/internal'
import type { Document, Section } from '@tocsmith/text'
import type { IsOn, SourceFinding } from './rules.js'

/** A picture, a component or an expression: a reader sees it, though a label has no text for it. */
const wordless = /!\[|<(img|picture|svg|[A-Z])|\{(?![#/])/

/** Core's rules, on the headings that make up the structure that a reader meets. */
export function auditHeadings(document: Document, isOn: IsOn): SourceFinding[] {
  const { source, headings, titled, language } = document
  // A notebook's IDs repeat with its titles, and no author can write another.
  const isWritten = ({ generated }: Section): boolean => !generated && language.name !== 'notebook'
  const structure = headings.filter(isStructural).map((heading) => {
    const { level, text, line, column } = heading
    return { level, text, line, column, id: isWritten(heading) ? heading.id : undefined, heading }
  })
  const rules = Object.fromEntries(auditRules.map((rule) => [rule, isOn(rule)]))
  return audit(nest(structure), { rules, title: titled })
    .filter(({ rule, entry }) => rule !== 'empty-heading' || !isWordless(entry.heading, source))
    .map(({ rule, message, entry: { line, column } }) => ({ rule, message, line, column }))
}

function isWordless(heading: Section, source: string): boolean {
  const { titleStart = 0, titleEnd = 0 } = heading
  return wordless.test(source.slice(titleStart, titleEnd))
}

/** A heading that is only left out of the table of contents still counts. */
function isStructural(heading: Section): boolean {
  if (heading.contained || (heading.kind && heading.kind !== 'heading')) return false
  return !heading.hidden
}
