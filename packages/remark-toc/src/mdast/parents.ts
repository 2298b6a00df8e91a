import { guarded, type Check } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import type { Node } from 'mdast'
import { convert, type Test } from 'unist-util-is'

function isTest(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isTest)
  return typeof value === 'string' || typeof value === 'function' || isObject(value)
}

export const aTest: Check = ['a node type, an object of fields, a function, or an array', isTest]

/** The option `parents` as a function. It may be, or hold, a callback of the user's. */
export function parentTest(parents: Test): (node: Node) => boolean {
  const test = convert(parents)
  return (node) => guarded(() => test(node))
}
