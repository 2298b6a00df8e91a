import { invalidOption } from '@tocsmith/core/adapter'
import { flagOf, type Option } from './option.js'
import type { SettingValues } from './table.js'

/** The flags, or one level of the configuration. */
export interface Layer<Values = SettingValues> {
  values: Values
  /** What its paths and patterns are relative to. */
  folder: string
}

/** Later layers win, also over a switch that excludes one of theirs. */
export function mergeLayers<Values extends SettingValues>(
  layers: readonly Layer<Values>[],
  options: Record<string, Option>,
): Values {
  const rivals = Object.entries(options).flatMap(([name, { excludes }]) =>
    excludes ? [[name, excludes] as [keyof Values & string, keyof Values & string]] : [],
  )
  const merged = {} as Values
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
