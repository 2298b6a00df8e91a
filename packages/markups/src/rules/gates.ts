import { groupBy } from '@tocsmith/core/internal'
import type { Rule } from './machine.js'

/** One search that stands for several rules: where it finds nothing, so would each of them. */
export interface Gate {
  regex: RegExp
  /** The places of its rules in their state. */
  members: number[]
}

/** Most lines match no rule, and starting a search costs more than running it. */
export function toGates(rules: readonly Rule[]): Gate[] {
  const joinable = [...rules.keys()].filter((index) => canJoin(rules[index]!))
  return [...groupBy(joinable, (index) => rules[index]!.pattern.flags)]
    .filter(([, members]) => members.length > 1)
    .map(([flags, members]) => {
      const source = members.map((index) => rules[index]!.pattern.source).join('|')
      return { regex: new RegExp(source, flags), members }
    })
}

/** Joining would renumber or repeat groups, and would run rules that seldom apply. */
function canJoin({ pattern, parentKind }: Rule): boolean {
  return parentKind === undefined && !/\\[1-9k]|\(\?<[^=!]/.test(pattern.source)
}
