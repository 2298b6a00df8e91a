import { invalidOption } from '@tocsmith/core/adapter'
import { sourceRules, type RuleSwitches, type SourceRule } from '../audit/rules.js'
import type { Layer } from './layers.js'

/** Each layer adjusts the one before, and a rule's own name outranks `all` beside it. */
export function switchesOf(layers: readonly Layer[]): RuleSwitches {
  const switches: RuleSwitches = {}
  for (const { values } of layers) {
    const { enable = [], disable = [] } = values
    const both = enable.find((name) => disable.includes(name))
    if (both) throw invalidOption(`"${both}" is both enabled and disabled; choose one`)
    for (const rule of Object.keys(sourceRules) as SourceRule[]) {
      const name = [rule, 'all'].find((each) => enable.includes(each) || disable.includes(each))
      if (name) switches[rule] = enable.includes(name)
    }
  }
  return switches
}
