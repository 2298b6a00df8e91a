import type { Span } from './span.js'

/** What one part of a document needs from another: footnotes, link targets, macros, YAML anchors. */
export interface Ties {
  /** In document order. */
  definers: Definer[]
  /** In document order. */
  uses: Use[]
}

export interface Use extends Span {
  /** Equal for a use and what it refers to. */
  key: string
}

export interface Definer extends Use {
  /** It is part of other text, and cannot stay when that goes. */
  inline?: boolean
  /**
   * Which uses of its key it serves, if not all: those `below` it, up to the next definer; or one
   * `in-turn`, where the third use belongs to the third definer.
   */
  serves?: 'below' | 'in-turn'
}
