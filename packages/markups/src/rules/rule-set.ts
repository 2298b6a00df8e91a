/** A language of your own. It needs a `name` or an `ext`, and one of `rules`, `bullets` and `states`. */
export interface RuleSet {
  /**
   * What `lang` calls it. With the name of a built-in language, it takes that language's place.
   * @default the value of `ext`
   */
  name?: string
  /** The end of the names of its files, such as `.txt`, in any letter case. */
  ext?: string | readonly string[]
  /** One heading to a line: the first rule that matches decides. */
  rules?: readonly LineRule[]
  /** Short for `rules`: the regular expressions that start a line of level 1, 2 and so on. */
  bullets?: readonly string[]
  /** A state machine, for text in which comments, strings or brackets matter. */
  states?: States
  /**
   * With `rules` or `bullets`: list the top of the file, as `TOF`.
   * @default false
   */
  showTOF?: boolean
  /**
   * With `rules` or `bullets`: list the end of the file, as `EOF`.
   * @default false
   */
  showEOF?: boolean
}

export interface LineRule {
  /** From 1. */
  level: number
  format: string | RegExp
  /**
   * Flags for a `format` that is a string, such as `iu`.
   * @default ''
   */
  flags?: string
  /**
   * The group that holds the title; 0 is the whole match.
   * @default 1, or 0 for a `format` with no group
   */
  nameIdx?: number
  /** The entry's `detail`. */
  detail?: string
}

/** The rules of each state, by name. Reading starts in `default`. */
export type States = Record<string, Record<string, StateRule | RegExp | string>>

export interface StateRule {
  regex: string | RegExp
  /**
   * Flags for a `regex` that is a string, such as `iu`.
   * @default ''
   */
  flags?: string
  /**
   * The group that holds the entry's text. Reading goes on after it.
   * @default 0
   */
  group_index?: number
  /** List the match, as an entry of this kind. */
  outline?: string
  /** Added to the depth before the entry is listed. */
  depth_delta?: number
  /** Sets the depth, after `depth_delta`. */
  depth_set?: number
  /** Added to the depth after the entry is listed. */
  depth_delta_after?: number
  switch_state?: string
  /** The rule applies only directly under an entry of this kind; with `null`, only under none. */
  parent_type?: string | null
  /**
   * With `false`, the entry is never a parent.
   * @default true
   */
  children?: boolean
  /** The names of the rules whose entry stops being the parent, once the depth is back at its own. */
  ends?: readonly string[]
}
