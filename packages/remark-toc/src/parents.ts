import { isObject, type Check } from '@tocsmith/core/internal'
import type { Nodes } from 'mdast'
import { convert, type Test } from 'unist-util-is'

function isTest(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isTest)
  return typeof value === 'string' || typeof value === 'function' || isObject(value)
}

export const aTest: Check = ['a node type, an object of fields, a function, or an array', isTest]

/** Whether the headings directly inside a node are listed. */
export function parentTest(tree: Nodes, parents: Test): (parent: Nodes) => boolean {
  return parents ? convert(parents) : (parent) => parent === tree
}
