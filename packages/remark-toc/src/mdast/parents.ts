import type { Check } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'

function isTest(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isTest)
  return typeof value === 'string' || typeof value === 'function' || isObject(value)
}

export const aTest: Check = ['a node type, an object of fields, a function, or an array', isTest]
