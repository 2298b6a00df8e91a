// A configuration may hold anything, so each of these takes any value and gives what fits.

/** A value that code makes: a call, a function or a variable in JavaScript, or a tag in YAML. */
export class Code {
  /** What is called, or the module that it is imported from. Empty if it has no name. */
  readonly name: string
  /** The arguments of a call, or what a function returns. */
  readonly inputs: unknown[]

  constructor(name = '', inputs: unknown[] = []) {
    this.name = name
    this.inputs = inputs
  }
}

export type Table = Record<string, unknown>

export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false
  return !Array.isArray(value) && !(value instanceof Code) && !(value instanceof Date)
}

/** What is at the end of `keys`, such as `output.html.redirect`. */
export function at(value: unknown, keys: string): unknown {
  return keys.split('.').reduce((table, key) => asTable(table)[key], value)
}

export function asTable(value: unknown): Table {
  return isTable(value) ? value : {}
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** One value counts as a list of one. */
export function asList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  return value === undefined || value === null ? [] : [value]
}

export function asTexts(value: unknown): string[] {
  return asList(value).flatMap((item) => asText(item) ?? [])
}

/** The entries of a table whose values are text. */
export function asTextEntries(value: unknown): [key: string, text: string][] {
  return Object.entries(asTable(value)).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  )
}

/** `over` on top of `base`, table by table. */
export function merged(base: unknown, over: unknown): Table {
  const result = { ...asTable(base) }
  for (const [key, value] of Object.entries(asTable(over))) {
    result[key] = isTable(value) ? merged(result[key], value) : value
  }
  return result
}
