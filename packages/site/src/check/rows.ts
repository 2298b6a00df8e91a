import { groupBy } from '@tocsmith/core/internal'
import { isError, sourceRules } from '../audit/rules.js'
import type { PageFinding } from './checker.js'

/** One fault at one place: a row of `tocsmith check --json`. */
export interface SiteFinding {
  path: string
  /** Counted from 1: the start of the heading, or of the link's destination. */
  line: number
  /** Counted from 1, in UTF-16 code units. */
  column: number
  /** For a link: the place just past its destination. */
  endLine?: number
  endColumn?: number
  rule: string
  severity: 'error' | 'warning'
  message: string
  /** For a link: its destination as written. */
  url?: string
  /** For a dead fragment: the ID that was probably meant. */
  suggestion?: string
}

export function toRow(finding: PageFinding): SiteFinding {
  const { path, line, column, endLine, endColumn, rule, message, url, suggestion } = finding
  const { severity } = sourceRules[rule]
  const row = { path, line, column, endLine, endColumn, rule, severity, message, url, suggestion }
  return Object.fromEntries(
    Object.entries(row).filter(([, value]) => value !== undefined),
  ) as typeof row
}

/** The findings that one change would mend, each group in order, and the errors' groups first. */
export function byCause(findings: readonly PageFinding[]): PageFinding[][] {
  const groups = groupBy(findings, ({ cause, rule, message }) => cause ?? `${rule} ${message}`)
  const rankOf = ([first]: PageFinding[]): number => (isError(first!) ? 0 : 1)
  return [...groups.values()].sort((a, b) => rankOf(a) - rankOf(b))
}
