import { TocsmithError } from '@tocsmith/core'
import {
  aBoolean,
  anObject,
  aString,
  checkOptions,
  invalidOption,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { isObject, MAX_OUTLINE_DEPTH } from '@tocsmith/core/internal'
import { spelledOut } from './machine.js'
import { countGroups, toRegExp } from './pattern.js'
import type { LineRule, RuleSet, StateRule, States } from './rule-set.js'

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const isList = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && Array.from(value).every(test)

const aText: Check = ['a string that is not empty', isText]
const anInteger: Check = ['a whole number', Number.isSafeInteger]
const aGroup: Check = ['a whole number from 0', (n) => Number.isInteger(n) && (n as number) >= 0]
const aRegex: Check = [
  'a regular expression or its source',
  (value) => typeof value === 'string' || value instanceof RegExp,
]

const ruleSetChecks: Checks<RuleSet> = {
  name: aText,
  ext: [
    'the end of a file name, such as ".txt", or an array of them',
    (value) => isList([value].flat(), (each) => isText(each) && !/[\\/]/.test(each as string)),
  ],
  rules: ['an array of one or more rules', (value) => isList(value, () => true)],
  bullets: ['an array of one or more strings', (value) => isList(value, isText)],
  states: anObject,
  showTOF: aBoolean,
  showEOF: aBoolean,
}

const lineRuleChecks: Checks<LineRule> = {
  level: [
    `a whole number from 1 to ${MAX_OUTLINE_DEPTH}`,
    (n) => Number.isInteger(n) && (n as number) > 0 && (n as number) <= MAX_OUTLINE_DEPTH,
  ],
  format: aRegex,
  flags: aString,
  nameIdx: aGroup,
  detail: aString,
}

const stateRuleChecks: Checks<StateRule> = {
  regex: aRegex,
  flags: aString,
  group_index: aGroup,
  outline: aText,
  depth_delta: anInteger,
  depth_set: anInteger,
  depth_delta_after: anInteger,
  switch_state: aString,
  parent_type: aText,
  children: aBoolean,
  ends: ['an array of rule names', (value) => Array.isArray(value) && value.every(isText)],
}

/** Refuse a bad rule by name, whether or not a document needs it. */
export function checkRuleSets(sets: readonly unknown[]): void {
  const names = new Set<string>()
  for (const [index, set] of sets.entries()) {
    checkRuleSet(set, index)
    const name = set.name?.toLowerCase()
    if (name && names.has(name)) throw invalidOption(`two rule sets are called "${set.name}"`)
    if (name) names.add(name)
  }
}

export function checkRuleSet(set: unknown, index = 0): asserts set is RuleSet {
  const known = isObject(set) && [set.name, set.ext].flat().find(isText)
  naming(`rule set ${known ? JSON.stringify(known) : index + 1}`, () => {
    const { name, ext, rules, bullets, states, showTOF, showEOF } = fields(set, ruleSetChecks)
    if (!name && !ext) throw invalidOption('give it a "name" or an "ext"')
    if ([rules, bullets, states].filter(Boolean).length !== 1) {
      throw invalidOption('give it exactly one of "rules", "bullets" and "states"')
    }
    if (states && (showTOF || showEOF)) {
      throw invalidOption('"showTOF" and "showEOF" go with "rules" or "bullets", not "states"')
    }
    for (const [at, rule] of rules?.entries() ?? []) naming(`rule ${at + 1}`, () => checkLine(rule))
    for (const [at, bullet] of bullets?.entries() ?? []) {
      naming(`bullet ${at + 1}`, () => checkRegex(bullet))
    }
    if (states) checkStates(states)
  })
}

function checkLine(rule: unknown): void {
  const { format, flags, nameIdx } = fields(rule, lineRuleChecks, ['level', 'format'])
  checkRegex(format, flags, nameIdx, 'nameIdx')
}

function checkStates(states: States): void {
  const stateNames = Object.keys(states)
  if (!stateNames.includes('default')) throw invalidOption('"states" needs a "default" state')
  const ruleNames = new Set(Object.values(states).flatMap((rules) => Object.keys(rules ?? {})))

  function checkRule(given: unknown): void {
    const rule = fields(spelledOut(given), stateRuleChecks, ['regex'])
    checkRegex(rule.regex, rule.flags, rule.group_index, 'group_index')
    if (rule.switch_state !== undefined && !stateNames.includes(rule.switch_state)) {
      const choice = stateNames.join(', ')
      throw invalidOption(`there is no state "${rule.switch_state}"; switch to one of: ${choice}`)
    }
    const unknown = rule.ends?.find((name) => !ruleNames.has(name))
    if (unknown) throw invalidOption(`"ends" names "${unknown}", but no rule is called that`)
  }

  for (const [state, rules] of Object.entries(states)) {
    if (!isObject(rules)) throw invalidOption(`state "${state}" must be an object of named rules`)
    for (const [name, rule] of Object.entries(rules)) {
      naming(`rule "${name}" of state "${state}"`, () => checkRule(rule))
    }
  }
}

function checkRegex(source: string | RegExp, flags?: string, group = 0, groupKey?: string): void {
  const groups = countGroups(toRegExp(source, flags))
  if (group <= groups) return
  const has = groups === 1 ? '1 group' : `${groups} groups`
  throw invalidOption(`"${groupKey}" is ${group}, but the regular expression has ${has}`)
}

function fields<T extends object>(value: unknown, checks: Checks<T>, needed: (keyof T)[] = []): T {
  if (!isObject(value)) throw invalidOption('it must be an object')
  const given = checkOptions(value as T, checks)
  const missing = needed.find((key) => given[key] === undefined)
  if (missing) throw invalidOption(`"${String(missing)}" is missing`)
  return given
}

/** Put `place` before whatever `check` finds wrong. A SyntaxError is a bad regular expression. */
function naming(place: string, check: () => void): void {
  try {
    check()
  } catch (error) {
    if (!(error instanceof TocsmithError || error instanceof SyntaxError)) throw error
    throw invalidOption(`${place}: ${error.message}`)
  }
}
