import type { CommonOptions, NavOptions, SlugStyle } from '@tocsmith/core'
import {
  aBoolean,
  aFunction,
  aPositiveInteger,
  aString,
  checkOptions,
  commonChecks,
  invalidOption,
  navChecks,
  oneOf,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { aSlugOrName, type SlugName } from '@tocsmith/core/internal'
import { readChecks, type ReadHtmlOptions } from '@tocsmith/html/internal'
import { isXmlType, jsdomCheck, type JsdomOptions, type Serialization } from './jsdom.js'

/** The options that stand for no other. */
export interface PageSettings extends Omit<CommonOptions, 'slug'>, NavOptions, ReadHtmlOptions {
  /**
   * Turns a heading's text into its ID: a style, a style's name, or your own function.
   * @default 'github'
   */
  slug?: SlugStyle | SlugName
  /**
   * The files' encoding, such as `shift_jis`. A byte order mark outranks it.
   * @default what the file declares; else UTF-8, or Windows-1252 where the bytes are not UTF-8
   */
  encoding?: string
  /**
   * Cuts a generated ID, prefix included. A duplicate's count comes on top.
   * @default Infinity
   */
  idLengthLimit?: number
  /**
   * Make an ID from the title as the HTML spells it, as the old `doctoc-default` did: `Q&amp;A`
   * gives `doctoc-QandampA`. A title that holds markup is read as usual.
   * @default false
   */
  rawTitles?: boolean
  /**
   * `false` lets a generated ID repeat one that the page already has.
   * @default true
   */
  makeIdsUnique?: boolean
  /**
   * Write `file.contents` even when there is nothing to add.
   * @default false
   */
  alwaysUpdate?: boolean
  /**
   * When a file is written, `body` cuts a document down to what its body holds, and `complete`
   * makes a document of a fragment.
   * @default 'auto'
   */
  jsdomSerialization?: Serialization
}

/** How one page is read. The names below are metalsmith-doctoc-jsdom's. */
export interface PageOptions extends PageSettings {
  /** The tags to read, such as `h2-4`. Others get no ID. Outranks `hMin`, `hMax` and `hSelector`. */
  hRange?: string
  /**
   * The first tag to read. Outranks `hSelector`.
   * @default 1
   */
  hMin?: number
  /**
   * The last tag to read. Outranks `hSelector`.
   * @default 6
   */
  hMax?: number
  /** The tags to read, such as `h2, h4`. */
  hSelector?: string
  /** Another name for `root`. */
  hContext?: string
  /** Another name for `slug`. */
  slugFunc?: SlugStyle
  /** Another name for `prefix`. */
  idPrefix?: string
  /** An XML `contentType` selects XML parsing. jsdom's other options have no effect. */
  jsdomOptions?: JsdomOptions
}

const range = /^h([1-6])-([1-6])$/i
const tagList = /^h[1-6](\s*,\s*h[1-6])*$/i

const aRange: Check = [
  'a rising range such as "h2-4"',
  (value) => typeof value === 'string' && range.test(value) && value[1]! <= value[3]!,
]
const aTagList: Check = [
  'a list of tags such as "h2, h3"',
  (value) => typeof value === 'string' && tagList.test(value),
]
const aRank: Check = ['a whole number from 1 to 6', oneOf(1, 2, 3, 4, 5, 6)[1]]

export const pageChecks: Checks<PageOptions> = {
  ...commonChecks,
  ...readChecks,
  ...navChecks,
  slug: aSlugOrName,
  encoding: aString,
  hRange: aRange,
  hMin: aRank,
  hMax: aRank,
  hSelector: aTagList,
  hContext: aString,
  slugFunc: aFunction,
  idPrefix: aString,
  idLengthLimit: aPositiveInteger,
  rawTitles: aBoolean,
  makeIdsUnique: aBoolean,
  alwaysUpdate: aBoolean,
  jsdomSerialization: oneOf('auto', 'body', 'complete'),
  jsdomOptions: jsdomCheck,
}

/** `'h2-4'` and `'h2, h3'` as the options that they are short for. Anything else passes. */
export function expandShorthand(options: unknown): PageOptions | undefined {
  if (typeof options !== 'string') return options as PageOptions | undefined
  if (range.test(options)) return { hRange: options }
  if (tagList.test(options)) return { hSelector: options }
  throw invalidOption(
    `options as a string must be ${aRange[0]} or ${aTagList[0]}, not "${options}"`,
  )
}

/**
 * `options` checked and laid over `base`. Each setting is kept under one name, so that a file's
 * `hSelector` replaces its configuration's `hRange`. `path` says in errors where they stand.
 */
export function overlay(base: PageSettings, options: unknown, path = ''): PageSettings {
  const given = checkOptions(expandShorthand(options), pageChecks, path)
  const { hRange, hMin, hMax, hSelector, hContext, slugFunc, idPrefix, jsdomOptions, ...own } =
    given
  const type = jsdomOptions?.contentType
  const aliases = [
    ['selector', 'hRange, hMin, hMax or hSelector', tagsOf(given)],
    ['root', 'hContext', hContext],
    ['slug', 'slugFunc', slugFunc],
    ['prefix', 'idPrefix', idPrefix],
    ['xml', 'jsdomOptions.contentType', type ? isXmlType(type) : undefined],
  ] as const

  const settings = { ...base, ...own }
  for (const [name, alias, value] of aliases) {
    if (value === undefined) continue
    if (name in own) throw invalidOption(`option "${path}${name}" repeats ${alias}; remove one`)
    Object.assign(settings, { [name]: value })
  }
  // Again, since `minDepth` and `maxDepth` may come from different layers.
  return checkOptions(settings, pageChecks, path)
}

function tagsOf({ hRange, hMin, hMax, hSelector }: PageOptions): string | undefined {
  if (!hRange && !hMin && !hMax) return hSelector
  const [min = 1, max = 6] = hRange ? hRange.slice(1).split('-').map(Number) : [hMin, hMax]
  const ranks = [1, 2, 3, 4, 5, 6].filter((rank) => rank >= min && rank <= max)
  return ranks.map((rank) => `h${rank}`).join(', ') || ':not(*)'
}
