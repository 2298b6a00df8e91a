import { guarded, TocsmithError } from './error.js'

/** What an option must be, in words and as a test. */
export type Check = readonly [expected: string, test: (value: unknown) => boolean]

/** One check for each option of `T`, so that the compiler notices a forgotten one. */
export type Checks<T> = Record<keyof T, Check>

export const aString: Check = ['a string', (value) => typeof value === 'string']
export const strings: Check = [
  'an array of strings',
  (value) => Array.isArray(value) && value.every(aString[1]),
]
export const aBoolean: Check = ['true or false', (value) => typeof value === 'boolean']
export const aFunction: Check = ['a function', (value) => typeof value === 'function']
export const anObject: Check = ['an object', isObject]
export const aPositiveInteger: Check = [
  'a whole number from 1',
  (value) => typeof value === 'number' && value > 0 && !(value % 1),
]
export const aPattern: Check = [
  'a regular expression or its source',
  (value) => value instanceof RegExp || (typeof value === 'string' && compiles(value)),
]

export const aBullet: Check = /* @__PURE__ */ oneOf('-', '*', '+')

export function oneOf(...allowed: readonly unknown[]): Check {
  return [allowed.map(show).join(' or '), (value) => allowed.includes(value)]
}

export function either(...checks: Check[]): Check {
  return [
    checks.map(([expected]) => expected).join(', or '),
    (value) => checks.some(([, test]) => test(value)),
  ]
}

/** A nested group of options, which an error names after `path`, such as `permalinks.`. */
export function aGroup(checks: Record<string, Check>, path: string): Check {
  return ['an object', (value) => isObject(value) && !!checkOptions(value, checks, path)]
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * Refuse an unknown option or a wrong value, and return the options that are set: `null` and
 * `undefined` mean "the default". `path` goes before the names of a nested group: `classNames.`.
 */
export function checkOptions<T extends object>(
  options: T | null | undefined,
  checks: Record<string, Check>,
  path = '',
): T {
  options ??= {} as T
  if (!isObject(options)) throw invalidOption(`options must be an object, not ${show(options)}`)
  const set: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(options)) {
    if (value == null) continue
    if (!Object.hasOwn(checks, name)) {
      throw invalidOption(
        `unknown option "${path}${name}"; allowed: ${Object.keys(checks).join(', ')}`,
      )
    }
    const [expected, test] = checks[name]!
    if (!test(value)) {
      throw invalidOption(`option "${path}${name}" must be ${expected}, not ${show(value)}`)
    }
    set[name] = value
  }
  if ((set.minDepth as number) > (set.maxDepth as number)) {
    throw invalidOption('option "minDepth" must not be above "maxDepth"')
  }
  return set as T
}

/** Those of `values` that `table`, such as `navChecks`, has a row for. */
export function pickValues<Values extends object>(values: Values, table: object): Values {
  const picked = Object.entries(values).filter(([name]) => Object.hasOwn(table, name))
  return Object.fromEntries(picked) as Values
}

/** The string that `call` gets from the user's callback, which is the option `name`. */
export function stringFrom(name: string, call: () => unknown): string {
  const value = guarded(call)
  if (typeof value !== 'string') throw invalidOption(`option "${name}" must return a string`)
  return value
}

export function invalidOption(reason: string): TocsmithError {
  return new TocsmithError('invalid-option', reason)
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  return Array.isArray(value) ? 'an array' : isObject(value) ? 'an object' : String(value)
}

function compiles(source: string): boolean {
  try {
    return !!RegExp(source)
  } catch {
    return false
  }
}
