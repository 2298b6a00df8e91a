import {
  aBoolean,
  aPattern,
  aPositiveInteger,
  aString,
  invalidOption,
  type Check,
} from '@tocsmith/core/adapter'
import { isObject, strings } from '@tocsmith/core/internal'
import { didYouMean } from './did-you-mean.js'
import { URL_START, type Option } from './option.js'

const checks: Record<Option['type'], Check> = {
  boolean: aBoolean,
  string: aString,
  path: aString,
  url: [
    'an address such as "https://example.org/docs/", or a base path such as "/docs/"',
    (value) =>
      typeof value === 'string' &&
      RegExp(URL_START).test(value) &&
      URL.canParse(value, 'https://x'),
  ],
  pattern: ['a regular expression', aPattern[1]],
  integer: aPositiveInteger,
  list: strings,
  rules: [
    'an array of file names and rule sets',
    (value) => Array.isArray(value) && value.every((item) => aString[1](item) || isObject(item)),
  ],
}

/** Refuse a wrong value. `label` is the option as the user wrote it. */
export function checkValue(label: string, option: Option, value: unknown): void {
  const [expected, test] = checks[option.type]
  if (!test(value))
    throw invalidOption(`${label} must be ${expected}, not ${JSON.stringify(value)}`)
  const { choices } = option
  const wrong = choices && ([value].flat() as string[]).find((each) => !choices.includes(each))
  if (wrong === undefined) return
  const hint = didYouMean(wrong, choices!) || '.'
  throw invalidOption(
    `${label} cannot be ${JSON.stringify(wrong)}${hint} Choose from: ${choices!.join(', ')}`,
  )
}
