import type { Entry, SidebarOptions } from '@tocsmith/core'
import {
  aBoolean,
  aFunction,
  anObject,
  aPositiveInteger,
  aString,
  checkOptions,
  either,
  navChecks,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { checkOutline, sidebarChecks } from '@tocsmith/core/internal'
import type { SpyOptions } from '@tocsmith/dom-toc'
import { checkHeadings, spyChecks } from '@tocsmith/dom-toc/internal'
import type {
  AnchorHTMLAttributes,
  AriaAttributes,
  ComponentType,
  HTMLAttributes,
  Ref,
} from 'react'

/** Each gets the props of the element that it replaces, and should pass them on. */
export interface TocComponents {
  title?: ComponentType<HTMLAttributes<HTMLElement>>
  /** `entry` is the one that the list is under; the outermost list has none. */
  list?: ComponentType<HTMLAttributes<HTMLElement> & { entry?: Entry }>
  item?: ComponentType<HTMLAttributes<HTMLElement> & { entry: Entry }>
  link?: ComponentType<AnchorHTMLAttributes<HTMLElement> & { href: string; entry: Entry }>
  number?: ComponentType<HTMLAttributes<HTMLElement> & { entry: Entry }>
}

type NavAttributes = AriaAttributes &
  Pick<HTMLAttributes<HTMLElement>, 'id' | 'style' | 'role' | 'dir' | 'lang'>

/** The props that go to the `<nav>` as they are. The hyphen stands for `aria-*` and `data-*`. */
export const navAttribute = /^(id|style|role|dir|lang)$|-/

export interface TableOfContentsProps extends SidebarOptions, SpyOptions, NavAttributes {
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
   * Give `data-in-view` to the link of every section that is on the screen.
   * @default false
   */
  inView?: boolean
  /** Added to the class of the `<nav>`, where `classNames.nav` replaces it. */
  className?: string
  /** Gets the `<nav>`, from React 19 on. */
  ref?: Ref<HTMLElement>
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
  const checks: Checks<Omit<typeof options, keyof NavAttributes>> = {
    ...navChecks,
    ...sidebarChecks,
    ...spyChecks,
    numbered: aBoolean,
    collapseDepth: aPositiveInteger,
    inView: aBoolean,
    className: aString,
    ref: either(aFunction, anObject),
    components: anObject,
  }
  checkOutline(outline)
  const own = Object.entries(options).filter(([name]) => !navAttribute.test(name))
  checkOptions(Object.fromEntries(own), checks)
  checkOptions(options.components, componentChecks, 'components.')
}

export function checkHookArguments(headings: unknown, options: SpyOptions): void {
  checkHeadings(headings)
  checkOptions(options, spyChecks)
}
