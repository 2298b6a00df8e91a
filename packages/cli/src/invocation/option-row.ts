import type { Option } from '@tocsmith/site/internal'
import { usualFlag, usualHelp } from './options.js'

/** A flag and its meaning, for the help and for docs/flags.md. */
export function optionRow([name, option]: [string, Option]): [flag: string, meaning: string] {
  const { type, short, value, help, choices } = option
  const flag = `${short ? `-${short}, ` : '    '}${usualFlag(name, option)}`
  if (!value) return [flag, usualHelp(option)]
  const marked = choices?.map((each) => (each === option.default ? `${each} (default)` : each))
  return [`${flag} <${value}>`, marked && type !== 'list' ? `${help}: ${marked.join(', ')}` : help]
}
