import type { RuleSet } from '@tocsmith/markups'

/** One row makes a flag (`--min-depth`), its help, and a configuration key (`minDepth`). */
export interface Option {
  /**
   * A `list` is a flag that may be repeated, and an array in the configuration. `rules` is a list
   * that may hold rule sets too. A `path` in the configuration is from that file's folder.
   */
  type: 'boolean' | 'string' | 'path' | 'url' | 'pattern' | 'integer' | 'list' | 'rules'
  help: string
  /** What the help calls the value. */
  value?: string
  choices?: readonly string[]
  short?: string
  /** For the help and the schema. Of a switch that is on, the help shows the `--no-` form. */
  default?: string | true
  /** The flag is short for another one with a value. */
  means?: readonly [option: string, value: string]
  /** A switch that also takes `=always`, `=never` and `=auto`. */
  when?: true
  /** A switch that cannot be on together with this one. */
  excludes?: string
}

/** How a `url` starts, as the source of a regular expression. */
export const URL_START = '^(https?://[^/]|/)'

interface ValueTypes {
  boolean: boolean
  string: string
  path: string
  url: string
  pattern: string
  integer: number
  list: string[]
  rules: (string | RuleSet)[]
}

type NameIn<Table> = Table extends unknown ? keyof Table : never
type RowIn<Table, Name extends PropertyKey> =
  Table extends Record<Name, infer Row extends Option> ? Row : never

/** The values that a union of tables of options can be given. */
export type ValuesOf<Table> = { [Name in NameIn<Table>]?: ValueTypes[RowIn<Table, Name>['type']] }

/** `min-depth` for `minDepth`. */
export function flagOf(name: string): string {
  // The Language Server Protocol spells this flag, and editors pass it unasked.
  if (name === 'clientProcessId') return name
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
