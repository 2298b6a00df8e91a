import type { CommonOptions, NavOptions } from '@tocsmith/core'
import {
  aString,
  checkOptions,
  commonChecks,
  navChecks,
  oneOf,
  type Checks,
} from '@tocsmith/core/adapter'
import {
  aPermalinks,
  selectorChecks,
  type PermalinkOptions,
  type SelectorOptions,
} from '@tocsmith/html-rules'
import { checkSelector } from '@tocsmith/html-rules/select'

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

export const checks: Checks<Options> = {
  ...commonChecks,
  ...selectorChecks,
  ...navChecks,
  target: aString,
  position: oneOf('beforebegin', 'afterbegin', 'beforeend', 'afterend'),
  permalinks: aPermalinks,
}

export function normalize(given: Options | null | undefined): Options {
  const options = checkOptions(given, checks)
  // A wrong selector is the configuration's fault, not that of the first file to meet it.
  for (const name of ['root', 'selector', 'target'] as const) {
    if (options[name]) checkSelector(options[name], name)
  }
  return options
}
