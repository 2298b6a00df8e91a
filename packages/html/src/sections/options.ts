import { aBoolean, aString, type Checks } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import { toLanguageTag } from './language.js'

/** What every view of the sectioning outline takes. */
export interface SectioningOptions {
  /**
   * HTML text: a CSS selector for the part to outline. With a tree, pass that element instead.
   * @default the whole page
   */
  root?: string
  /**
   * HTML text: parse it as XML.
   * @default false
   */
  xml?: boolean
  /**
   * Treat `ul.xoxo`, `ol.xoxo` and `.figure` as sectioning roots, like `<figure>`.
   * @default false
   */
  microformats?: boolean
  /**
   * The language of a heading with no `lang` or `xml:lang` on it or above it, such as `en-GB`.
   * @default unknown
   */
  defaultLanguage?: string
  /**
   * RDF: the absolute address of the page.
   * @default '', which leaves the page and its elements relative
   */
  baseUri?: string
  /**
   * RDF: the IRIs or `_:names` that stand for elements, by path (`/html/body/section[2]`) or, in
   * a Map, by node.
   * @default the element's ID, else a blank node
   */
  elementSubjects?: Readonly<Record<string, string>> | ReadonlyMap<object | string, string>
  /**
   * RDF: leave out the lists that give the order of each section's parts.
   * @default false
   */
  suppressCollections?: boolean
}

export const sectioningChecks: Checks<SectioningOptions> = {
  root: aString,
  xml: aBoolean,
  microformats: aBoolean,
  defaultLanguage: [
    'a language tag such as "en-GB"',
    (value) => typeof value === 'string' && !!toLanguageTag(value),
  ],
  baseUri: [
    'an absolute URI such as "https://example.org/page.html"',
    (value) => typeof value === 'string' && URL.canParse(value),
  ],
  elementSubjects: [
    'an object or a Map whose values are IRIs or blank nodes such as "_:intro"',
    (value) =>
      isObject(value) &&
      [...(value instanceof Map ? value.values() : Object.values(value))].every(
        (subject) => typeof subject === 'string' && /^(?!_:)|^_:\w[\w-]*$/.test(subject),
      ),
  ],
  suppressCollections: aBoolean,
}
