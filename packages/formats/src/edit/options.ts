import type { MarkdownOptions } from '@tocsmith/core'
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  invalidOption,
  type Check,
} from '@tocsmith/core/adapter'
import { isObject, markdownChecks } from '@tocsmith/core/internal'
import { outlineChecks, type OutlineOptions } from '../options.js'

/** Where a section goes: one of the three. `under` makes it the last subsection. */
export interface Position<Name = string> {
  before?: Name
  after?: Name
  under?: Name
}

interface Siblings<Name> {
  /**
   * A sibling of `node`. The edit then takes both, and the siblings between them.
   * @default none
   */
  through?: Name
}

export interface Sort<Name = string> extends Siblings<Name> {
  operation: 'sort'
  /**
   * The section whose subsections are sorted; with `through`, the first of the siblings to sort.
   * @default the top level
   */
  node?: Name
  /**
   * Sort the levels below too.
   * @default false
   */
  deep?: boolean
  /** @default false */
  ignoreCase?: boolean
  /**
   * From Z to A.
   * @default false
   */
  reverse?: boolean
  /**
   * Turn the present order round, whatever the titles.
   * @default false
   */
  flip?: boolean
  /** @default false */
  shuffle?: boolean
  /**
   * Makes `shuffle` give the same order each time.
   * @default a random one
   */
  seed?: number
}

export interface Insert<Name = string> extends Position<Name> {
  operation: 'insert'
  /**
   * Short for `after`.
   * @default the end of the top level
   */
  node?: Name
  /** The title of a new heading, as plain text. */
  to?: string
  /**
   * `to` is in the document's own syntax, and is written as it is.
   * @default false
   */
  markup?: boolean
  /** In place of `to`: whole sections in the document's language, at any level. */
  text?: string
}

export interface Rename<Name = string> extends Pick<Insert, 'markup'> {
  operation: 'rename'
  node: Name
  to: string
  /**
   * In Markdown and HTML, leave the old ID at the heading, for links that cannot follow.
   * @default false
   */
  keepAnchor?: boolean
}

/** A change to an outline. A section is named by its ID, its path (`Install/Linux`) or `:line`. */
export type Edit<Name = string> =
  | ({ operation: 'up' | 'down' | 'promote' | 'demote' | 'delete'; node: Name } & Siblings<Name>)
  | ({ operation: 'move' | 'copy'; node: Name } & Position<Name>)
  | { operation: 'number' | 'unnumber' }
  | Rename<Name>
  | Insert<Name>
  | Sort<Name>

export interface EditWarning {
  message: string
  /** In the edited text. */
  line?: number
}

export interface EditOptions extends Omit<OutlineOptions, 'scope'>, MarkdownOptions {
  /**
   * Hears of links that the edit breaks, of explicit IDs that a copy had to change, and of a table
   * of contents that could not follow.
   * @default nothing is told
   */
  onWarning?: (warning: EditWarning) => void
}

export function checkEditOptions(options: EditOptions): EditOptions {
  // An edit reads the text twice, and a shared scope would give other IDs the second time.
  const checks = Object.entries(outlineChecks).filter(([name]) => name !== 'scope')
  const all = { ...Object.fromEntries(checks), ...markdownChecks, onWarning: aFunction }
  return checkOptions(options, all)
}

const aName: Check = [
  'an ID, a path or a :line',
  (value) => typeof value === 'string' || (isObject(value) && 'generated' in value),
]

const fields = {
  operation: aString,
  ...{ node: aName, before: aName, after: aName, under: aName, to: aString, text: aString },
  ...{ deep: aBoolean, ignoreCase: aBoolean, reverse: aBoolean, flip: aBoolean, shuffle: aBoolean },
  through: aName,
  markup: aBoolean,
  keepAnchor: aBoolean,
  seed: ['a whole number', Number.isSafeInteger] as Check,
}

type Field = keyof typeof fields

const positions = ['before', 'after', 'under'] as const

/** The fields of each operation, in groups. Of each it `needs` exactly one, or `takes` at most one. */
const operations: Record<Edit['operation'], Partial<Record<'needs' | 'takes', Field[][]>>> = {
  up: { needs: [['node']], takes: [['through']] },
  down: { needs: [['node']], takes: [['through']] },
  promote: { needs: [['node']], takes: [['through']] },
  demote: { needs: [['node']], takes: [['through']] },
  move: { needs: [['node'], [...positions]] },
  copy: { needs: [['node'], [...positions]] },
  delete: { needs: [['node']], takes: [['through']] },
  insert: {
    needs: [['to', 'text']],
    takes: [
      ['node', ...positions],
      ['markup', 'text'],
    ],
  },
  rename: { needs: [['node'], ['to']], takes: [['markup'], ['keepAnchor']] },
  sort: {
    takes: [
      ['node'],
      ['through'],
      ['deep'],
      ['reverse', 'flip', 'shuffle'],
      ['ignoreCase', 'flip', 'shuffle'],
      ['seed'],
    ],
  },
  number: {},
  unnumber: {},
}

export function isOperation(word: string): boolean {
  return Object.hasOwn(operations, word)
}

/** Refuse an edit whose fields do not fit its operation. `show` is how messages spell a field. */
export function checkEdit<Name>(
  given: Edit<Name>,
  show = (field: string): string => `"${field}"`,
): Edit<Name> {
  if (!isObject(given) || !isOperation(given.operation)) {
    throw invalidOption(
      `${show('operation')} must be one of: ${Object.keys(operations).join(', ')}`,
    )
  }
  const edit = checkOptions(given, fields)
  const { operation, ...rest } = edit as Record<Field, unknown>
  const { needs = [], takes = [] } = operations[edit.operation]
  const present = Object.keys(rest).filter((field) => rest[field as keyof typeof rest] !== false)
  const groups: string[][] = [...needs, ...takes]

  const stray = present.find((field) => !groups.flat().includes(field))
  if (stray) {
    const known = [...new Set(groups.flat())].map(show).join(', ')
    throw invalidOption(`${operation} takes no ${show(stray)}${known && `; it takes ${known}`}`)
  }
  for (const group of groups) {
    const [one, other] = group.filter((field) => present.includes(field))
    if (other) throw invalidOption(`${show(one!)} and ${show(other)} exclude each other; give one`)
    if (!one && needs.includes(group as Field[])) {
      throw invalidOption(`${operation} needs ${group.map(show).join(' or ')}`)
    }
  }
  if (present.includes('seed') && !present.includes('shuffle')) {
    throw invalidOption(`${show('seed')} goes with ${show('shuffle')}`)
  }
  if (present.includes('through') && !present.includes('node')) {
    throw invalidOption(`${show('through')} goes with ${show('node')}`)
  }
  return edit
}
