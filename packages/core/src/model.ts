/**
 * The inline elements that a label keeps. None is a link, and none has attributes. `math` is no
 * element, but a formula as Markdown has it, dollars included.
 */
export type InlineTag = 'em' | 'strong' | 'del' | 'code' | 'kbd' | 'sub' | 'sup' | 'math'

/** One piece of a rich label: text, or more pieces inside an element. */
export type Inline = string | { tag: InlineTag; children: Inline[] }

/** One heading of an outline. An outline is `Entry[]`, and plain JSON. */
export interface Entry {
  /** As the source has it: 2 for an h2. */
  level: number
  /** The plain label. */
  text: string
  id: string
  children: Entry[]
  /** The place in the outline, such as `2.1`, under `numbered: true`. */
  number?: string
  /** What the entry is, where a format has more than headings. `gap` is a skipped level. */
  kind?: string
  detail?: string
  /** Counted from 1. */
  line?: number
  /** Counted from 1, in UTF-16 code units. */
  column?: number
  /** The last line of the section, subsections included. */
  endLine?: number
  /** The label with its emphasis and code. Absent when `text` says it all. */
  content?: Inline[]
}

/** What an adapter reads from its format. Adapters add their own fields, such as the node. */
export interface Heading extends Omit<Entry, 'id' | 'children' | 'number'> {
  /** The explicit ID, if there is one. */
  id?: string
  /** The text to make the ID from, where that is not the label. */
  slugText?: string
  /** Takes an ID, but is left out of the outline. */
  unlisted?: boolean
}

/** A heading after `assignIds`. */
export type Identified<H extends Heading = Heading> = H & {
  id: string
  /** The source does not have this ID yet. */
  generated: boolean
  /** No link lands here: the host gives no ID, or the author gave an earlier heading the same. */
  unreachable?: boolean
}
