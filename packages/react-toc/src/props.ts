import type { Entry, NavOptions } from '@tocsmith/core'
import {
  aBoolean,
  anObject,
  aPositiveInteger,
  aString,
  checkOptions,
  navChecks,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { checkOutline } from '@tocsmith/core/internal'
import type { SpyOptions } from '@tocsmith/dom-toc'
import { checkHeadings, spyChecks } from '@tocsmith/dom-toc/internal'
import type { AnchorHTMLAttributes, ComponentType, HTMLAttributes } from 'react'

/** Each gets the props of the element that it replaces, and should pass them on. */
export interface TocComponents {
  title?: ComponentType<HTMLAttributes<HTMLElement>>
  /** `entry` is the one that the list is under; the outermost list has none. */
  list?: ComponentType<HTMLAttributes<HTMLElement> & { entry?: Entry }>
  item?: ComponentType<HTMLAttributes<HTMLElement> & { entry: Entry }>
  link?: ComponentType<AnchorHTMLAttributes<HTMLElement> & { href: string; entry: Entry }>
  number?: ComponentType<HTMLAttributes<HTMLElement> & { entry: Entry }>
}

export interface TableOfContentsProps extends NavOptions, SpyOptions {
  /** The `toc` of any adapter. */
  outline: readonly Entry[]
  /**
   * Number the entries, as the adapters' option does. Numbers that they have show without it.
   * @default false
   */
  numbered?: boolean
  /**
   * How many levels of the list always show. Deeper lists get `data-collapse`, which the
   * stylesheet folds away unless the reader or the keyboard is in their branch.
   * @default Infinity
   */
  collapseDepth?: number
  /**
   * Put the list in a closed `<details>`, for a narrow screen. Its summary shows the title and
   * the current section.
   * @default false
   */
  details?: boolean
  /** Added to the class of the `<nav>`, where `classNames.nav` replaces it. */
  className?: string
  /** Your own components for the parts of the list. */
  components?: TocComponents
}

/** `memo`, `forwardRef` and client references are objects. */
const aComponent: Check = ['a component', (value) => Object(value) === value]

const componentChecks: Checks<TocComponents> = {
  title: aComponent,
  list: aComponent,
  item: aComponent,
  link: aComponent,
  number: aComponent,
}

export function checkProps({ outline, ...options }: TableOfContentsProps): void {
  const checks: Checks<typeof options> = {
    ...navChecks,
    ...spyChecks,
    numbered: aBoolean,
    collapseDepth: aPositiveInteger,
    details: aBoolean,
    className: aString,
    components: anObject,
  }
  checkOutline(outline)
  // Editors and development plugins tag every element with `data-` props of their own.
  const own = Object.entries(options).filter(([name]) => !name.startsWith('data-'))
  checkOptions(Object.fromEntries(own), checks)
  checkOptions(options.components, componentChecks, 'components.')
}

export function checkHookArguments(headings: unknown, options: SpyOptions): void {
  checkHeadings(headings)
  checkOptions(options, spyChecks)
}
