import type { Identified } from '@tocsmith/core/adapter'
import type { Format, Language, SourceHeading, Warning } from './format.js'
import type { Settings } from './settings.js'

export type Section = Identified<SourceHeading> & { endLine: number }

/** A text as its format reads it: what outlines, audits and edits start from. */
export interface Document {
  /** Without a byte order mark. */
  source: string
  language: Language
  format: Format
  settings: Settings
  /** Every heading, flat, before any selection. */
  headings: Section[]
  titled: boolean
  /** The `warnings` of the format's `Reading`. */
  warnings?: Warning[]
  /** The `parsed` of the format's `Reading`. */
  parsed?: unknown
}
