import type { CommonOptions, NavOptions } from '@tocsmith/core'
import {
  aFunction,
  aString,
  checkOptions,
  commonChecks,
  navChecks,
  oneOf,
  type Checks,
} from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { selectorChecks, type SelectorOptions } from '@tocsmith/html-rules'
import { checkSelector } from '@tocsmith/html-rules/select'

export interface PermalinkOptions {
  /**
   * Inside the heading at its end or start, or around its text. A heading that already holds a
   * link gets `append` in place of `wrap`, since links do not nest.
   * @default 'append'
   */
  position?: 'append' | 'prepend' | 'wrap'
  /**
   * What sighted readers see.
   * @default '#'
   */
  symbol?: string
  /**
   * What assistive technology calls the link.
   * @default (text) => `Permalink: ${text}`
   */
  label?: (text: string) => string
  /** @default 'permalink' */
  className?: string
}

export interface Options extends CommonOptions, SelectorOptions, NavOptions {
  /** A CSS selector for the element that gets the list, on pages with no `<!-- toc -->`. */
  target?: string
  /**
   * Where the list goes on pages with no `<!-- toc -->`, named as for `insertAdjacentElement`.
   * It is relative to `target`, or else to `<main>`, `<body>` or the fragment.
   * @default 'beforeend' with a `target`; otherwise no list is inserted
   */
  position?: 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend'
  /**
   * Give each heading a link to itself.
   * @default false
   */
  permalinks?: boolean | PermalinkOptions
}

const permalinkChecks: Checks<PermalinkOptions> = {
  position: oneOf('append', 'prepend', 'wrap'),
  symbol: aString,
  label: aFunction,
  className: aString,
}

const checks: Checks<Options> = {
  ...commonChecks,
  ...selectorChecks,
  ...navChecks,
  target: aString,
  position: oneOf('beforebegin', 'afterbegin', 'beforeend', 'afterend'),
  permalinks: [
    'true, false or an object',
    (value) => typeof value === 'boolean' || isObject(value),
  ],
}

export function normalize(given: Options | null | undefined): Options {
  const options = checkOptions(given, checks)
  if (typeof options.permalinks === 'object') {
    options.permalinks = checkOptions(options.permalinks, permalinkChecks, 'permalinks.')
  }
  // A wrong selector is the configuration's fault, not that of the first file to meet it.
  for (const name of ['root', 'selector', 'target'] as const) {
    if (options[name]) checkSelector(options[name], name)
  }
  return options
}
