import { slugStyles } from '@tocsmith/core/internal'
import { sourceRules } from '@tocsmith/formats/internal'
import type { RuleSet } from '@tocsmith/markups'
import { printers } from '../print/printers.js'

/** One row makes a flag (`--min-depth`), its help, and a configuration key (`minDepth`). */
export interface Option {
  /**
   * A `list` is a flag that may be repeated, and an array in the configuration. `rules` is a list
   * that may hold rule sets too.
   */
  type: 'boolean' | 'string' | 'pattern' | 'integer' | 'list' | 'rules'
  help: string
  /** What the help calls the value. */
  value?: string
  choices?: readonly string[]
  short?: string
  /** For the help and the schema. Of a switch that is on, the help shows the `--no-` form. */
  default?: string | true
  /** It describes one run and not the project, so the configuration cannot set it. */
  flagOnly?: true
  /** The flag is short for another one with a value. */
  means?: readonly [option: string, value: string]
  /** A switch that cannot be on together with this one. */
  excludes?: string
}

export interface Group {
  title: string
  options: Record<string, Option>
}

const ruleNames = ['all', ...Object.keys(sourceRules)]

const json = {
  type: 'boolean',
  help: 'short for --format json',
  means: ['format', 'json'],
} as const
const output = { type: 'string', value: 'file', short: 'o', help: 'print to this file' } as const
const encoding = {
  type: 'string',
  value: 'name',
  help: 'how to read files with no byte order mark, such as shift_jis',
} as const

/** Every option. A command takes whole groups; `reading` and `listing` go to the library as they are. */
// prettier-ignore
export const groups = {
  outline: {
    title: 'Output',
    options: {
      format: { type: 'string', value: 'name', short: 'f', choices: Object.keys(printers), flagOnly: true, default: 'tree', help: 'how to print the outline' },
      json: { ...json, flagOnly: true },
      output: { ...output, flagOnly: true },
      stream: { type: 'boolean', flagOnly: true, help: 'print ndjson or csv rows as they are read, from input of any size; makes no IDs' },
    },
  },
  write: {
    title: 'Writing',
    options: {
      check: { type: 'boolean', flagOnly: true, excludes: 'stdout', help: 'write nothing; show the difference, and exit 1 if a file is stale' },
      stdout: { type: 'boolean', flagOnly: true, help: 'print the result for one file, and leave the file alone' },
      insert: { type: 'boolean', excludes: 'updateOnly', help: 'add markers to Markdown files found in folders too' },
      updateOnly: { type: 'boolean', help: 'never add markers, not even to a named file' },
      all: { type: 'boolean', help: 'list the headings above the list too' },
      title: { type: 'string', value: 'text', help: 'a line to put above the list' },
      bullet: { type: 'string', value: 'sign', choices: ['-', '*', '+'], help: 'the sign of a list item' },
    },
  },
  audit: {
    title: 'Auditing',
    options: {
      enable: { type: 'list', value: 'rules', choices: ruleNames, help: 'turn these rules on, or "all"' },
      disable: { type: 'list', value: 'rules', choices: ruleNames, help: 'turn these rules off, or "all"' },
      format: { type: 'string', value: 'name', short: 'f', choices: ['text', 'json', 'github'], flagOnly: true, default: 'text', help: 'how to print the findings' },
      json: { ...json, flagOnly: true },
      output: { ...output, flagOnly: true },
    },
  },
  edit: {
    title: 'Editing',
    options: {
      before: { type: 'string', value: 'node', flagOnly: true, help: 'move, copy, insert: put it before this section' },
      after: { type: 'string', value: 'node', flagOnly: true, help: 'put it after this section and its subsections' },
      under: { type: 'string', value: 'node', flagOnly: true, help: 'make it the last subsection of this one' },
      to: { type: 'string', value: 'title', flagOnly: true, help: 'rename, insert: the title, as plain text' },
      from: { type: 'string', value: 'file', flagOnly: true, help: 'insert: take whole sections from this file, or - for standard input' },
      deep: { type: 'boolean', flagOnly: true, help: 'sort: the levels below too' },
      ignoreCase: { type: 'boolean', flagOnly: true, help: 'sort: without regard to letter case' },
      reverse: { type: 'boolean', flagOnly: true, help: 'sort: from Z to A' },
      flip: { type: 'boolean', flagOnly: true, help: 'sort: turn the present order round' },
      shuffle: { type: 'boolean', flagOnly: true, help: 'sort: into a random order' },
      seed: { type: 'string', value: 'n', flagOnly: true, help: 'makes --shuffle give the same order each time' },
    },
  },
  saving: {
    title: 'Output',
    options: {
      write: { type: 'boolean', short: 'w', flagOnly: true, excludes: 'diff', help: 'save the result, in place of printing it' },
      diff: { type: 'boolean', flagOnly: true, help: 'show what would change' },
      json: { type: 'boolean', flagOnly: true, help: 'print {text, line, warnings}, for editors' },
      links: { type: 'list', value: 'dir', flagOnly: true, help: 'make links in the Markdown and HTML files here follow too' },
    },
  },
  lsp: {
    title: 'Connection',
    options: {
      stdio: { type: 'boolean', flagOnly: true, help: 'talk over standard input and output' },
    },
  },
  languages: {
    title: 'Output',
    options: {
      json: { type: 'boolean', flagOnly: true, help: 'print JSON' },
    },
  },
  skyliner: {
    title: 'Input and output',
    options: {
      lang: { type: 'string', value: 'name', flagOnly: true, help: 'the language; required' },
      input: { type: 'list', value: 'file', flagOnly: true, help: 'read this file, not standard input' },
      encoding,
      output: { ...output, flagOnly: true },
      json: { type: 'boolean', flagOnly: true, help: 'print JSON' },
      csv: { type: 'boolean', flagOnly: true, help: 'print CSV' },
      debug: { type: 'boolean', flagOnly: true, help: 'ignored, so that scripts that pass it still run' },
    },
  },
  section: {
    title: 'Output',
    options: {
      body: { type: 'boolean', flagOnly: true, help: 'leave out the heading' },
      code: { type: 'boolean', flagOnly: true, help: 'print only what is in the code blocks' },
      codeLang: { type: 'string', value: 'names', flagOnly: true, help: 'like --code, for blocks in these languages: sh,bash' },
      json: { type: 'boolean', flagOnly: true, help: 'print the text, the body and the code blocks as JSON' },
    },
  },
  grep: {
    title: 'Searching',
    options: {
      ignoreCase: { type: 'boolean', short: 'i', flagOnly: true, help: 'match letters in either case' },
      json: { type: 'boolean', flagOnly: true, help: 'print the sections as JSON' },
    },
  },
  listing: {
    title: 'Which headings to list',
    options: {
      minDepth: { type: 'integer', value: 'n', help: 'the lowest level: 2 leaves out h1' },
      maxDepth: { type: 'integer', value: 'n', help: 'the highest level: 3 leaves out h4 and below' },
      skip: { type: 'pattern', value: 'regex', help: 'leave out headings whose whole text matches, in any case' },
      ordered: { type: 'boolean', help: 'make Markdown and HTML lists ordered' },
      numbered: { type: 'boolean', help: 'number the entries: 1, 1.1, 1.2' },
      gaps: { type: 'string', value: 'how', choices: ['collapse', 'fill'], default: 'collapse', help: 'what to do with skipped levels' },
    },
  },
  reading: {
    title: 'Headings and IDs',
    options: {
      slug: { type: 'string', value: 'style', choices: Object.keys(slugStyles), default: 'github', help: 'whose IDs to make' },
      prefix: { type: 'string', value: 'text', help: 'put this before every generated ID' },
      headingIds: { type: 'boolean', help: 'Markdown: read {#id} at the end of a heading' },
      root: { type: 'string', value: 'selector', help: 'HTML: read only this part of the page' },
      selector: { type: 'string', value: 'selector', help: 'HTML: which elements are headings' },
      marker: { type: 'string', value: 'text', default: '{{{', help: 'fold markers: what opens a fold, if not {{{' },
    },
  },
  sectioning: {
    title: 'The HTML5 sectioning outline',
    options: {
      sections: { type: 'boolean', flagOnly: true, help: 'nest HTML by <section> and the like; hashref and turtle imply it' },
      microformats: { type: 'boolean', flagOnly: true, help: 'treat ul.xoxo, ol.xoxo and .figure like <figure>' },
      defaultLanguage: { type: 'string', value: 'tag', flagOnly: true, help: 'the language of headings with no lang, such as en-GB' },
      baseUri: { type: 'string', value: 'uri', flagOnly: true, help: "Turtle: the page's address (default: its file: URL)" },
      subject: { type: 'list', value: 'path=iri', flagOnly: true, help: 'Turtle: what stands for an element' },
      suppressCollections: { type: 'boolean', flagOnly: true, help: 'Turtle: leave out the ordered lists of parts' },
    },
  },
  input: {
    title: 'Input',
    options: {
      lang: { type: 'string', value: 'name', short: 'l', flagOnly: true, help: 'the language of named files; in folders, the only one to take' },
      input: { type: 'list', value: 'path', flagOnly: true, help: 'the same as giving the path' },
      stdinPath: { type: 'string', value: 'path', flagOnly: true, help: 'the name of the file that standard input holds' },
      encoding,
    },
  },
  rules: {
    title: 'Input',
    options: {
      rules: { type: 'rules', value: 'file', help: 'a JSON file of rules for languages of your own' },
    },
  },
  folders: {
    title: 'Input',
    options: {
      exclude: { type: 'list', value: 'pattern', help: 'leave out these files; written as in .gitignore' },
      gitignore: { type: 'boolean', default: true, help: 'skip what Git ignores in folders and globs' },
    },
  },
  general: {
    title: 'General',
    options: {
      config: { type: 'string', value: 'file', flagOnly: true, help: 'use this file, not the nearest tocsmith.config.json' },
      noConfig: { type: 'boolean', flagOnly: true, help: 'use no configuration file' },
      color: { type: 'boolean', flagOnly: true, help: 'use colour in a pipe too; --no-color uses none' },
      quiet: { type: 'boolean', short: 'q', flagOnly: true, help: 'no progress, notes or summary' },
      help: { type: 'boolean', short: 'h', flagOnly: true, help: 'show this help' },
      version: { type: 'boolean', short: 'v', flagOnly: true, help: 'show the version' },
    },
  },
} as const satisfies Record<string, Group>

export type GroupName = keyof typeof groups

type Rows = { [G in GroupName]: (typeof groups)[G]['options'] }[GroupName]
type NameIn<R> = R extends unknown ? keyof R : never
type RowIn<R, Name extends string> = R extends Record<Name, infer Row extends Option> ? Row : never

interface ValueTypes {
  boolean: boolean
  string: string
  pattern: string
  integer: number
  list: string[]
  rules: (string | RuleSet)[]
}

/** The options that are set, by flags or in the configuration. */
export type Values = { [Name in NameIn<Rows>]?: ValueTypes[RowIn<Rows, Name>['type']] }

export function optionsOf(names: readonly GroupName[]): Record<string, Option> {
  return Object.assign({}, ...names.map((name) => groups[name].options))
}

/** The values of some groups only. */
export function pick(values: Values, names: readonly GroupName[]): Values {
  const options = optionsOf(names)
  return Object.fromEntries(Object.entries(values).filter(([name]) => Object.hasOwn(options, name)))
}

/** The flag as the help shows it. */
export function usualFlag(name: string, option: Option): string {
  return `--${option.default === true ? 'no-' : ''}${flagOf(name)}`
}

/** `min-depth` for `minDepth`. */
export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
