import { aString, checkOptions, invalidOption } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { anything } from './anything.js'
import type { Settings } from './options.js'
import type { Reader } from './reader.js'
import type { DoctocNode } from './tree.js'

interface Flag {
  config: string
  options?: unknown
}

const replacedFlag = Symbol('flag')

/** What a file's flag asks for, or nothing if the file is to be left alone. */
export function readFlag(
  value: unknown,
  { doctocFlag, default: fallback }: Settings,
  readers: ReadonlyMap<string, Reader>,
): Flag | undefined {
  if (value === false || value == null) return undefined
  const given = value === true ? {} : typeof value === 'string' ? { config: value } : value
  if (!isObject(given)) {
    const allowed = "true, false, a configuration's name, or {config, options}"
    throw invalidOption(`"${doctocFlag}" must be ${allowed}`)
  }
  const { config = fallback, options } = checkOptions(
    (replacedFlag in given ? given[replacedFlag] : given) as Partial<Flag>,
    { config: aString, options: anything },
    `${doctocFlag}.`,
  )
  if (readers.has(config)) return { config, options }
  const known = [...readers.keys()].join(', ')
  throw invalidOption(`"${doctocFlag}" names no configuration: "${config}"; allowed: ${known}`)
}

/** The tree usually takes the flag's place, and a second pass over the file needs the flag. */
export function rememberFlag(tree: DoctocNode, flag: Flag): DoctocNode {
  return Object.defineProperty(tree, replacedFlag, { value: flag, configurable: true })
}
