import type { AuditRule } from '@tocsmith/core'

export type LinkRule = 'dead-fragment' | 'fragment-case' | 'missing-file'

export type SourceRule = AuditRule | LinkRule | 'outline-algorithm'

export type RuleSwitches = Partial<Record<SourceRule, boolean>>

/** Every rule. One is on by default only if documents that are in good health leave it quiet. */
export const sourceRules: Record<SourceRule, { on: boolean; finds: string }> = {
  'dead-fragment': { on: true, finds: 'a #fragment that no heading or anchor has' },
  'missing-file': { on: true, finds: 'a link to a section of a file that does not exist' },
  'duplicate-id': { on: true, finds: 'two headings with the same explicit ID' },
  'empty-heading': { on: true, finds: 'a heading with nothing in it' },
  'skipped-level': { on: true, finds: 'a heading more than one level below the one before' },
  'outline-algorithm': { on: true, finds: 'a heading that counts on a <section> to lower it' },
  'fragment-case': { on: false, finds: 'a #Fragment whose capitals only GitHub forgives' },
  'first-heading-too-deep': { on: false, finds: 'a document that starts below h1' },
  'no-h1': { on: false, finds: 'a document with no h1 and no front matter title' },
  'multiple-h1': { on: false, finds: 'a second h1' },
  'duplicate-sibling': { on: false, finds: 'two headings of one section with the same text' },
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
}

export type IsOn = (rule: SourceRule) => boolean
