import type { Document } from './document.js'
import type { Span } from './span.js'

/** What ties a document to others, and what ties others to it. */
export interface References {
  /** Every destination, in document order. */
  links: Link[]
  /** What a fragment can reach besides the headings. */
  anchors: string[]
  /** The `href` of an HTML page's `<base>`. */
  base?: string
  /** Where an HTML page sends its reader at once, by `<meta http-equiv="refresh">`. */
  redirect?: string
  /** The files whose text the site's generator puts into this one. */
  includes?: Include[]
  /** What may give the page anchors that its text does not show, such as `the component <Api>`. */
  opaque?: string
  /** Text that each of those unseen anchors has in it, if that is known. */
  opaqueMark?: string
  /** The imported components that the page uses. Their code tells whether they add anchors. */
  components?: [name: string, module: string][]
}

/** The span is that of the destination as written, without quotes or brackets. */
export interface Link extends Span {
  /** With the format's escapes resolved, and percent-encoding and template tags as written. */
  url: string
  /**
   * Absent for a plain link. An `asset` is a picture, a script, a style or other media. An `unused`
   * one is a definition that no link refers to. A `wiki` link is the inside of `[[Page#Title]]`.
   */
  kind?: 'asset' | 'unused' | 'wiki'
  /** It is an attribute of raw HTML or JSX in Markdown, which generators do not rewrite. */
  raw?: boolean
}

export interface Include {
  /** As written, without a range of lines or a region. */
  path: string
  /** The name of the shortcode or tag, such as `include_relative`; `import` for an MDX partial. */
  by: string
}

const known = new WeakMap<Document, Promise<References | undefined>>()

/** The links and anchors of `document`, read once. Nothing for a format that has no links. */
export function referencesOf(document: Document): Promise<References | undefined> {
  if (!known.has(document))
    known.set(document, Promise.resolve(document.format.references?.(document)))
  return known.get(document)!
}
