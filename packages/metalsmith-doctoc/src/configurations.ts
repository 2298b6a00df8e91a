import {
  aFunction,
  anObject,
  aString,
  checkOptions,
  either,
  invalidOption,
} from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { anything } from './anything.js'
import { createHtmlReader } from './html-reader.js'
import type { Configuration, Settings } from './options.js'
import type { Reader } from './reader.js'
import { createUserReader } from './user-plugin.js'

/** The plugins of metalsmith-doctoc, whose anchors are kept. */
const classicNames = ['doctoc-default', 'metalsmith-doctoc-jsdom']

const aConfiguration = either(aString, aFunction, anObject)

/** A reader for each name that a flag may give. */
export function createReaders(settings: Settings): Map<string, Reader> {
  const checks = Object.keys(settings.plugins).map((name) => [name, aConfiguration])
  const configurations: Record<string, Configuration> = {
    default: {},
    ...Object.fromEntries(classicNames.map((name) => [name, name])),
    ...checkOptions(settings.plugins, Object.fromEntries(checks), 'plugins.'),
  }
  const readers = new Map<string, Reader>()
  for (const [name, configuration] of Object.entries(configurations)) {
    readers.set(name, createReader(configuration, `plugins.${name}`, settings))
  }
  if (readers.has(settings.default)) return readers
  const known = [...readers.keys()].join(', ')
  throw invalidOption(
    `option "default" names no configuration: "${settings.default}"; allowed: ${known}`,
  )
}

function createReader(configuration: Configuration, path: string, settings: Settings): Reader {
  const { plugin, options } = checkOptions(
    isObject(configuration) ? configuration : { plugin: configuration },
    { plugin: aConfiguration, options: anything },
    `${path}.`,
  )
  const classic = classicNames.includes(plugin as string)
  return plugin === undefined || classic
    ? createHtmlReader({ classic, options, path }, settings)
    : createUserReader({ plugin, options, path }, settings)
}
