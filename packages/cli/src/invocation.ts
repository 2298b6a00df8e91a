import type { OutlineOptions } from '@tocsmith/formats/internal'
import type { RuleSet } from '@tocsmith/markups'
import type { Reporter } from './output/reporter.js'
import type { Layer } from './settings/layers.js'
import { pick, type Values } from './settings/options.js'

/** One run of a command. */
export interface Invocation {
  /** The arguments that are not flags. */
  operands: string[]
  /** The flags over the configuration. */
  values: Values
  /** Where the values came from, weakest first: for lists, which add up. */
  layers: Layer[]
  /** What `--rules` and the configuration's `rules` hold, for a command that takes them. */
  rules?: RuleSet[]
  reporter: Reporter
}

/** The options that the library takes as they are. */
export function libraryOptions({ values, rules }: Invocation): OutlineOptions {
  return { ...pick(values, ['reading', 'listing']), rules } as OutlineOptions
}
