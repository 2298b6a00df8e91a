import { checkOutline } from './check-outline.js'
import { aBoolean, anObject, checkOptions, type Checks } from './check.js'

/** What the rules read of an entry. Any outline has it; so has a tree of your own from `nest`. */
export interface Auditable<E> {
  level: number
  text: string
  id?: string
  kind?: string
  children: E[]
}

export interface Finding<E> {
  rule: AuditRule
  message: string
  /** The entry at fault, as it was passed in. */
  entry: E
}

export interface AuditOptions {
  /** `{'no-h1': false}` turns a rule off. All are on by default. */
  rules?: Partial<Record<AuditRule, boolean>>
  /**
   * The page has a title outside the outline (in front matter or a layout) that counts as its h1.
   * @default false
   */
  title?: boolean
}

/** What a rule knows besides the entry. */
interface Context {
  /** The heading before, which for the first is none. */
  previous?: { level: number }
  /** The level above the first heading: 1 under a title, else 0. */
  base: number
  hasH1: boolean
  afterH1: boolean
  idSeen: boolean
  titleSeen: boolean
}

type Rule = (entry: Auditable<unknown>, context: Context) => string | false | undefined

const rules = {
  'skipped-level': ({ level, text }, { previous }) =>
    previous &&
    level > previous.level + 1 &&
    `${quote(text)} is an h${level} after an h${previous.level}; make it an h${previous.level + 1}`,
  'first-heading-too-deep': ({ level, text }, { previous, base }) =>
    !previous &&
    level > base + 1 &&
    `the first heading, ${quote(text)}, is an h${level}; start with an h${base + 1}`,
  'no-h1': (_, { previous, hasH1 }) => !previous && !hasH1 && 'the document has no h1',
  'multiple-h1': ({ level, text }, { afterH1 }) =>
    level === 1 && afterH1 && `${quote(text)} is another h1; a document has one title`,
  'empty-heading': ({ level, text }) => !text.trim() && `this h${level} has no text`,
  'duplicate-id': ({ id = '' }, { idSeen }) =>
    idSeen && `an earlier heading has the ID ${quote(id)}, so no link reaches this one`,
  'duplicate-sibling': ({ text }, { titleSeen }) =>
    titleSeen && `an earlier heading of the same section is also called ${quote(text)}`,
} satisfies Record<string, Rule>

export type AuditRule = keyof typeof rules

export const auditRules = /* @__PURE__ */ Object.keys(rules) as AuditRule[]

const auditChecks: Checks<AuditOptions> = { rules: anObject, title: aBoolean }

/** The faults of a heading structure, in document order. */
export function audit<E extends Auditable<E>>(
  outline: readonly E[],
  options?: AuditOptions,
): Finding<E>[] {
  checkOutline(outline)
  const { rules: switches, title = false } = checkOptions(options, auditChecks)
  const ruleChecks = Object.fromEntries(auditRules.map((rule) => [rule, aBoolean]))
  const wanted = checkOptions(switches, ruleChecks, 'rules.')
  const active = auditRules.filter((rule) => wanted[rule] !== false)

  const findings: Finding<E>[] = []
  const ids = new Set<string>()
  const hasH1 = title || outline.some(({ level, kind }) => level === 1 && kind !== 'gap')
  let afterH1 = title
  let previous: E | undefined

  function visit(siblings: readonly E[]): void {
    const titles = new Set<string>()
    for (const entry of siblings) {
      if (entry.kind !== 'gap') {
        const { id } = entry
        const text = entry.text.trim()
        const idSeen = !!id && ids.has(id)
        const titleSeen = !!text && titles.has(text)
        const context = { previous, base: title ? 1 : 0, hasH1, afterH1, idSeen, titleSeen }
        for (const rule of active) {
          const message = rules[rule](entry, context)
          if (message) findings.push({ rule, message, entry })
        }
        if (id) ids.add(id)
        titles.add(text)
        afterH1 ||= entry.level === 1
        previous = entry
      }
      visit(entry.children)
    }
  }

  visit(outline)
  return findings
}

function quote(text: string): string {
  return JSON.stringify(text)
}
