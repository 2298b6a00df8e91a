import type { AuditRule } from '@tocsmith/core'
import type { Splice } from '@tocsmith/text'

export type LinkRule =
  'dead-fragment' | 'fragment-case' | 'missing-file' | 'dead-link' | 'unused-definition'

export type SourceRule =
  AuditRule | LinkRule | 'outline-algorithm' | 'stale-toc' | 'lost-anchor' | 'moved-anchor'

export type RuleSwitches = Partial<Record<SourceRule, boolean>>

export type Severity = 'error' | 'warning'

interface RuleRow {
  /** Which commands have it on: both `audit` and `check`, `check` alone, or neither. */
  on: 'both' | 'check' | 'neither'
  severity: Severity
  finds: string
}

/** Every rule. One is on by default only if documents that are in good health leave it quiet. */
// prettier-ignore
export const sourceRules: Record<SourceRule, RuleRow> = {
  'dead-fragment': { on: 'both', severity: 'error', finds: 'a #fragment that no heading or anchor has' },
  'missing-file': { on: 'both', severity: 'error', finds: 'a link to a section of a file that does not exist' },
  'dead-link': { on: 'check', severity: 'error', finds: 'a link to a page, a picture or another file that does not exist' },
  'duplicate-id': { on: 'both', severity: 'error', finds: 'two headings with the same explicit ID' },
  'stale-toc': { on: 'check', severity: 'error', finds: 'a table of contents that "tocsmith write" would change' },
  'lost-anchor': { on: 'check', severity: 'error', finds: 'under --against, an anchor of a heading that is gone' },
  'moved-anchor': { on: 'check', severity: 'error', finds: 'under --against, an anchor that now names another section' },
  'unused-definition': { on: 'check', severity: 'warning', finds: 'a dead link definition that no link uses' },
  'empty-heading': { on: 'both', severity: 'warning', finds: 'a heading with nothing in it' },
  'skipped-level': { on: 'both', severity: 'warning', finds: 'a heading more than one level below the one before' },
  'outline-algorithm': { on: 'both', severity: 'warning', finds: 'a heading that counts on a <section> to lower it' },
  'fragment-case': { on: 'neither', severity: 'warning', finds: 'a #Fragment whose capitals only GitHub forgives' },
  'first-heading-too-deep': { on: 'neither', severity: 'warning', finds: 'a document that starts below h1' },
  'no-h1': { on: 'neither', severity: 'warning', finds: 'a document with no h1 and no front matter title' },
  'multiple-h1': { on: 'neither', severity: 'warning', finds: 'a second h1' },
  'duplicate-sibling': { on: 'neither', severity: 'warning', finds: 'two headings of one section with the same text' },
}

/** Tells which rules are on for a command, given the user's switches. */
export function rulesOf(command: 'audit' | 'check', switches: RuleSwitches = {}): IsOn {
  return (rule) => switches[rule] ?? ['both', command].includes(sourceRules[rule].on)
}

export interface SourceFinding {
  rule: SourceRule
  message: string
  /** Counted from 1: the start of the heading, or of the link's destination. */
  line: number
  /** Counted from 1, in UTF-16 code units. */
  column: number
  /** For a link: the place just past its destination. */
  endLine?: number
  endColumn?: number
  /** For a link: the ID that was probably meant. */
  suggestion?: string
  /** For a link: its destination as written. */
  url?: string
  /** The same for all findings that one change would mend, such as the links to one missing page. */
  cause?: string
  /** The edits that mend it, where they are certain. */
  repair?: Splice[]
}

export type IsOn = (rule: SourceRule) => boolean

export function isError({ rule }: Pick<SourceFinding, 'rule'>): boolean {
  return sourceRules[rule].severity === 'error'
}
