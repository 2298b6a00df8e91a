import { audit, nest, type AuditRule } from '@tocsmith/core'
import { aBoolean, anObject, checkOptions, invalidOption } from '@tocsmith/core/adapter'
import { auditRules, isObject } from '@tocsmith/core/internal'
import { fragmentLinksOf, lands } from './links.js'
import { optionChecks, type PortableTextTocOptions } from './options.js'
import { pathsIn, type Path } from './paths.js'
import { portableTextToc } from './portable-text-toc.js'
import { readBody, type BlockHeading } from './read.js'

export interface HeadingsValidatorOptions extends Omit<PortableTextTocOptions, 'scope'> {
  /**
   * Turns rules on and off: those of `audit`, and `dead-fragment`. The page is taken to have its
   * h1 outside the field.
   * @default `skipped-level`, `empty-heading`, `duplicate-id` and `dead-fragment` are on
   */
  rules?: Partial<Record<AuditRule | 'dead-fragment', boolean>>
}

/** A validation error of Sanity's. */
export interface HeadingFault {
  message: string
  /** From the field to the block. */
  path: Path
}

const usualRules = ['skipped-level', 'empty-heading', 'duplicate-id', 'dead-fragment']

/**
 * A function for `rule.custom()` on a Studio field. It reports faulty headings and dead in-page
 * links, each at its block. Give it the options that the site renders the field with.
 */
export function headingsValidator(
  options?: HeadingsValidatorOptions,
): (value: unknown) => true | HeadingFault[] {
  const { rules, ...settings } = checkOptions(options, { ...optionChecks, rules: anObject })
  if ('scope' in settings) {
    throw invalidOption('option "scope" cannot serve one validation after another; use "reserved"')
  }
  const { 'dead-fragment': checksLinks, ...headingRules } = switchesOf(rules)

  return (value) => {
    const { blocks, headings, taken } = readBody(
      portableTextToc(value as object, settings).blocks,
      settings,
    )
    const ids = new Set([...(settings.reserved ?? []), ...taken, ...headings.map(({ id }) => id)])
    const messages = headingMessages(headings, headingRules)
    const faults = [...pathsIn(blocks)].flatMap(([block, path]) => {
      const links = checksLinks ? [...fragmentLinksOf(block)] : []
      const dead = links
        .filter((link) => !lands(link, ids))
        .map((link) => `the link to ${JSON.stringify(link)} leads to no heading`)
      return [...(messages.get(block) ?? []), ...dead].map((message) => ({ message, path }))
    })
    return faults.length > 0 ? faults : true
  }
}

/** Every rule, and whether it is on. */
function switchesOf(rules: HeadingsValidatorOptions['rules']): Record<string, boolean> {
  const names = [...auditRules, 'dead-fragment']
  const checks = Object.fromEntries(names.map((name) => [name, aBoolean]))
  const defaults = Object.fromEntries(names.map((name) => [name, usualRules.includes(name)]))
  return { ...defaults, ...checkOptions(rules, checks, 'rules.') }
}

/** What is wrong with each heading, by its block. */
function headingMessages(
  headings: BlockHeading[],
  rules: Record<string, boolean>,
): Map<unknown, string[]> {
  const messages = new Map<unknown, string[]>()
  for (const { rule, message, entry } of audit(nest(headings), { rules, title: true })) {
    // Only the site knows what an inline object shows.
    if (rule === 'empty-heading' && holdsInlineObject(entry.block)) continue
    messages.set(entry.block, [...(messages.get(entry.block) ?? []), message])
  }
  return messages
}

function holdsInlineObject({ children }: Record<string, unknown>): boolean {
  return [children].flat().some((child) => isObject(child) && child._type && child._type !== 'span')
}
