import { invalidOption } from '@tocsmith/core/adapter'
import { flagOf, type Option, type Values } from './options.js'

/** The flags, or one level of the configuration. */
export interface Layer {
  values: Values
  /** What its paths and patterns are relative to. */
  folder: string
}

/** Later layers win, also over a switch that excludes one of theirs. */
export function mergeLayers(layers: readonly Layer[], options: Record<string, Option>): Values {
  const rivals = Object.entries(options).flatMap(([name, { excludes }]) =>
    excludes ? [[name, excludes] as [keyof Values, keyof Values]] : [],
  )
  const merged: Values = {}
  for (const { values } of layers) {
    for (const [one, other] of rivals) {
      if (values[one] && values[other]) {
        throw invalidOption(`--${flagOf(one)} and --${flagOf(other)} exclude each other; set one`)
      }
      if (values[one]) delete merged[other]
      if (values[other]) delete merged[one]
    }
    Object.assign(merged, values)
  }
  if (merged.minDepth! > merged.maxDepth!) {
    throw invalidOption(`--min-depth ${merged.minDepth} is above --max-depth ${merged.maxDepth}`)
  }
  return merged
}
