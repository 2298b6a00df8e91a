import type { SlugStyle } from '@tocsmith/core'
import type { Heading } from '@tocsmith/core/adapter'
import type { Document } from './document.js'
import type { References } from './references.js'
import type { Settings } from './settings.js'
import type { Writer } from './writer.js'

/** A row of the registry. It is all that is loaded until a document needs the format. */
export interface Language {
  name: string
  /** What `tocsmith languages` calls it. */
  title: string
  aliases?: string[]
  /** With the dot, in lower case. */
  extensions?: string[]
  /** Whole file names, in lower case. */
  files?: string[]
  /** Programs that a shebang names, without a version. */
  interpreters?: string[]
  /** Its files can name their own encoding, by HTML's rules or by XML's. */
  declaresEncoding?: 'html' | 'xml'
  load(): Promise<Format>
}

/** All that a format has to do is `read`. The source never starts with a byte order mark. */
export interface Format {
  read(source: string, settings: Settings): Reading | Promise<Reading>
  /** For a format that can be read a line at a time, in constant memory. */
  lineReader?(emit: (heading: SourceHeading) => void, settings: Settings): LineReader
  /** For a format that has links. Call it through `referencesOf`, which keeps the answer. */
  references?(document: Document): References | Promise<References>
  /** The same without the links, for a format that can tell that sooner. */
  anchors?(document: Document): Promise<Omit<References, 'links'>>
  /** For a format whose headings can be rewritten. Its code loads on the first call. */
  writer?(document: Document): Promise<Writer>
}

export interface LineReader {
  /** `text` has no line end, and `number` counts from 1. */
  line(text: string, number: number): void
  end(): void
}

export interface Reading {
  /** In document order, empty and unlisted ones included. */
  headings: SourceHeading[]
  /** The document's other IDs, which generated ones avoid. */
  taken?: Iterable<string>
  /** Something else, such as GitHub, writes the IDs, so they follow it to the letter. */
  hosted?: boolean
  /** How the format's own tools make IDs, for when the `slug` option is not set. */
  slug?: SlugStyle
  /** A title outside the headings, as in front matter, stands for the h1. */
  titled?: boolean
  /** Where the text breaks the format's rules, so that the outline may be wrong. It is not edited. */
  warnings?: Warning[]
  /** For a format that has counted the lines anyway. */
  lineCount?: number
  /** What the format has parsed, so that `references` and `writer` need not parse again. */
  parsed?: unknown
}

export interface Warning {
  message: string
  line: number
}

export interface SourceHeading extends Heading {
  /** The line of the title. `endLine` is worked out from the levels unless the format sets it. */
  line: number
  column: number
  /** Where the section starts, if above the title: at an overline, an anchor or a decorator. */
  startLine?: number
  /** The offsets of the title as written, for a format that knows them. */
  titleStart?: number
  titleEnd?: number
  /** No reader meets it, as under HTML's `hidden`. */
  hidden?: boolean
  /** It stands in a quote or a list, so it neither starts nor ends a section of the document. */
  contained?: boolean
}
