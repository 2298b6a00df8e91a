import { aString, type Checks } from '@tocsmith/core/adapter'

/** Which elements of a page are its headings. The same in every HTML adapter. */
export interface SelectorOptions {
  /**
   * A CSS selector, such as `main`. Headings outside the elements that it matches are left alone.
   * @default the whole page
   */
  root?: string
  /**
   * A CSS selector for the headings. An element that is not h1 to h6 has its `aria-level`, or 2.
   * @default 'h1, h2, h3, h4, h5, h6, [role=heading]'
   */
  selector?: string
}

export const selectorChecks: Checks<SelectorOptions> = { root: aString, selector: aString }
