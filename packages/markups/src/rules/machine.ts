import { toGates, type Gate } from './gates.js'
import { countGroups, Pattern, toRegExp } from './pattern.js'
import type { LineRule, RuleSet, StateRule } from './rule-set.js'

/** What both spellings of rules compile to. */
export interface Machine {
  /** Reading starts in `default`. */
  states: Map<string, State>
  /** The first rule that matches takes the whole line, and its `depthSet` is the entry's level. */
  byLine: boolean
}

interface State {
  rules: Rule[]
  gates: Gate[]
}

/** Every rule has every field, so that the engine's loop meets one shape of object. */
export interface Rule {
  name: string
  pattern: Pattern
  kind: string | undefined
  detail: string | undefined
  depthDelta: number
  depthSet: number | undefined
  depthDeltaAfter: number
  switchState: string | undefined
  nesting: Nesting | undefined
  parentKind: string | null | undefined
  isLeaf: boolean
  ends: readonly string[]
}

/** `enter` remembers the state that is left, and `leave` goes back to it. */
type Nesting = 'enter' | 'leave'

/** Built-in languages may say more than users' rules do. */
export interface InternalRule extends StateRule {
  nesting?: Nesting
  detail?: string
}

type Definition = Record<string, Record<string, InternalRule | RegExp | string>>

/** `set` must have passed `checkRuleSet`. */
export function compile({ states, rules, bullets }: RuleSet): Machine {
  if (states) return compileStates(states)
  const lineRules = rules ?? bullets!.map(fromBullet)
  return { states: new Map([['default', toState(lineRules.map(fromLineRule))]]), byLine: true }
}

export function compileStates(definition: Definition): Machine {
  const states = Object.entries(definition).map(([state, rules]): [string, State] => [
    state,
    toState(Object.entries(rules).map(([name, rule]) => toRule(name, spelledOut(rule)))),
  ])
  return { states: new Map(states), byLine: false }
}

/** A bare regular expression is a rule that only passes over text. */
export function spelledOut<R>(rule: R | RegExp | string): R | StateRule {
  return typeof rule === 'string' || rule instanceof RegExp ? { regex: rule } : rule
}

function toState(rules: Rule[]): State {
  return { rules, gates: toGates(rules) }
}

function fromBullet(bullet: string, index: number): LineRule {
  const format = new RegExp(`^(?:${bullet})(.+)$`)
  return { level: index + 1, format, nameIdx: countGroups(format) }
}

function fromLineRule({ level, format, flags, nameIdx, detail }: LineRule): Rule {
  const regex = toRegExp(format, flags)
  const group = nameIdx ?? Math.min(1, countGroups(regex))
  return toRule('', { regex, group_index: group, depth_set: level, detail })
}

function toRule(name: string, rule: InternalRule): Rule {
  return {
    name,
    pattern: new Pattern(toRegExp(rule.regex, rule.flags), rule.group_index ?? 0),
    kind: rule.outline ?? undefined,
    detail: rule.detail ?? undefined,
    depthDelta: rule.depth_delta ?? 0,
    depthSet: rule.depth_set ?? undefined,
    depthDeltaAfter: rule.depth_delta_after ?? 0,
    switchState: rule.switch_state ?? undefined,
    nesting: rule.nesting,
    parentKind: rule.parent_type,
    isLeaf: rule.children === false,
    ends: rule.ends ?? [],
  }
}
