import { pickValues } from '@tocsmith/core/internal'
import { flagOf, settings, type Option, type ValuesOf } from '@tocsmith/site/internal'

const outlineFormats = [
  'tree',
  'json',
  'ndjson',
  'csv',
  'markdown',
  'html',
  'hashref',
  'turtle',
] as const

export type OutlineFormat = (typeof outlineFormats)[number]

export interface Group {
  title: string
  options: Record<string, Option>
}

const json = {
  type: 'boolean',
  help: 'short for --format json',
  means: ['format', 'json'],
} as const
const output = { type: 'string', value: 'file', short: 'o', help: 'print to this file' } as const

/**
 * Every flag. A command takes whole groups. The rows from `settings` are also keys of the
 * configuration; the others describe one run, so only a flag can set them.
 */
// prettier-ignore
export const groups = {
  outline: {
    title: 'Output',
    options: {
      format: { type: 'string', value: 'name', short: 'f', choices: outlineFormats, default: 'tree', help: 'how to print the outline' },
      json,
      output,
      stream: { type: 'boolean', help: 'print ndjson or csv rows as they are read, from input of any size; makes no IDs' },
    },
  },
  write: {
    title: 'Writing',
    options: {
      check: { type: 'boolean', excludes: 'stdout', help: 'write nothing; show the difference, and exit 1 if a file is stale' },
      stdout: { type: 'boolean', help: 'print the result for one file, and leave the file alone; - implies it' },
      ...settings.write,
    },
  },
  check: {
    title: 'Checking',
    options: {
      fix: { type: 'boolean', help: 'update stale lists, and mend links that have one certain repair' },
      watch: { type: 'boolean', excludes: 'output', help: 'check again whenever a file changes' },
      verbose: { type: 'boolean', help: 'list every place, and the links that are not checked' },
      ...settings.check,
      updateBaseline: { type: 'boolean', help: "record today's faults in the file of --baseline" },
    },
  },
  against: {
    title: 'Published anchors',
    options: {
      against: { type: 'string', value: 'rev|dir', help: 'the old site, whose anchors have to stay: a Git revision or a folder' },
    },
  },
  anchors: {
    title: 'Published anchors',
    options: {
      write: { type: 'boolean', short: 'w', help: 'keep, pin: save the change, in place of showing it' },
      script: { type: 'string', value: 'name', help: 'apply: put the script in this file of the site, not in each page' },
    },
  },
  moving: {
    title: 'Moving',
    options: {
      write: { type: 'boolean', short: 'w', help: 'make the move, in place of showing it' },
      redirect: { type: 'boolean', help: 'record the old addresses in tocsmith.redirects.json' },
      links: { type: 'list', value: 'dir', help: 'look for links only here, not in the whole project' },
    },
  },
  site: {
    title: 'The site',
    options: settings.site,
  },
  audit: {
    title: 'Rules and findings',
    options: {
      ...settings.audit,
      ...settings.links,
      format: { type: 'string', value: 'name', short: 'f', choices: ['text', 'json', 'github'], default: 'text', help: 'how to print the findings' },
      json,
      output,
    },
  },
  edit: {
    title: 'Editing',
    options: {
      before: { type: 'string', value: 'node', help: 'move, copy, insert: put it before this section' },
      after: { type: 'string', value: 'node', help: 'put it after this section and its subsections' },
      under: { type: 'string', value: 'node', help: 'make it the last subsection of this one' },
      through: { type: 'string', value: 'node', help: 'up, down, promote, demote, delete, sort: take the siblings from NODE to this one' },
      to: { type: 'string', value: 'title', help: 'rename, insert: the title, as plain text' },
      markup: { type: 'boolean', help: "rename, insert: --to is in the file's own syntax, and is written as it is" },
      keepAnchor: { type: 'boolean', help: 'rename: leave the old anchor at the heading' },
      from: { type: 'string', value: 'file', help: 'insert: take whole sections from this file, or - for standard input' },
      deep: { type: 'boolean', help: 'sort: the levels below too' },
      ignoreCase: { type: 'boolean', help: 'sort: without regard to letter case' },
      reverse: { type: 'boolean', help: 'sort: from Z to A' },
      flip: { type: 'boolean', help: 'sort: reverse the present order' },
      shuffle: { type: 'boolean', help: 'sort: into a random order' },
      seed: { type: 'string', value: 'n', help: 'makes --shuffle give the same order each time' },
    },
  },
  saving: {
    title: 'Output',
    options: {
      write: { type: 'boolean', short: 'w', excludes: 'diff', help: 'save the result, in place of printing it' },
      diff: { type: 'boolean', help: 'show what would change' },
      json: { type: 'boolean', help: 'print {text, line, warnings}, for editors' },
      links: { type: 'list', value: 'dir', help: 'make links in the Markdown and HTML files here follow too' },
      redirect: { type: 'boolean', help: 'move to another file: record the old addresses in tocsmith.redirects.json' },
    },
  },
  lsp: {
    title: 'Connection',
    options: {
      stdio: { type: 'boolean', help: 'talk over standard input and output' },
      nodeIpc: { type: 'boolean', help: 'talk over the channel of a process that Node has forked' },
      clientProcessId: { type: 'integer', value: 'pid', help: 'end when this process has ended' },
    },
  },
  languages: {
    title: 'Output',
    options: {
      json: { type: 'boolean', help: 'print JSON' },
    },
  },
  skyliner: {
    title: 'Input and output',
    options: {
      lang: { type: 'string', value: 'name', help: 'the language; required' },
      input: { type: 'list', value: 'file', help: 'read this file, not standard input' },
      ...settings.encoding,
      output,
      json: { type: 'boolean', help: 'print JSON' },
      csv: { type: 'boolean', help: 'print CSV' },
      debug: { type: 'boolean', help: 'ignored, so that scripts that pass it still run' },
    },
  },
  section: {
    title: 'Output',
    options: {
      body: { type: 'boolean', help: 'leave out the heading' },
      code: { type: 'boolean', help: 'print only what is in the code blocks' },
      codeLang: { type: 'string', value: 'names', help: 'like --code, for blocks in these languages: sh,bash' },
      json: { type: 'boolean', help: 'print the text, the body and the code blocks as JSON' },
    },
  },
  grep: {
    title: 'Searching',
    options: {
      ignoreCase: { type: 'boolean', short: 'i', help: 'match letters in either case' },
      json: { type: 'boolean', help: 'print the sections as JSON' },
    },
  },
  listing: {
    title: 'Which headings to list',
    options: settings.listing,
  },
  reading: {
    title: 'Headings and IDs',
    options: settings.reading,
  },
  sectioning: {
    title: 'The HTML5 sectioning outline',
    options: {
      sections: { type: 'boolean', help: 'nest HTML by <section> and the like; hashref and turtle imply it' },
      microformats: { type: 'boolean', help: 'treat ul.xoxo, ol.xoxo and .figure like <figure>' },
      defaultLanguage: { type: 'string', value: 'tag', help: 'the language of headings with no lang, such as en-GB' },
      baseUri: { type: 'string', value: 'uri', help: "Turtle: the page's address (default: its file: URL)" },
      subject: { type: 'list', value: 'path=iri', help: 'Turtle: what stands for an element' },
      suppressCollections: { type: 'boolean', help: 'Turtle: leave out the ordered lists of parts' },
    },
  },
  input: {
    title: 'Input',
    options: {
      lang: { type: 'string', value: 'name', short: 'l', help: 'the language of named files; in folders, the only one to take' },
      input: { type: 'list', value: 'path', help: 'the same as giving the path' },
      stdinPath: { type: 'string', value: 'path', help: 'the name of the file that standard input holds' },
      ...settings.encoding,
    },
  },
  rules: {
    title: 'Input',
    options: settings.rules,
  },
  folders: {
    title: 'Input',
    options: settings.folders,
  },
  general: {
    title: 'General',
    options: {
      config: { type: 'string', value: 'file', help: 'use this file, not the nearest tocsmith.config.json' },
      noConfig: { type: 'boolean', help: 'use no configuration file' },
      color: { type: 'boolean', when: true, help: 'use colour in a pipe too; also --no-color, and --color=always, never or auto' },
      quiet: { type: 'boolean', short: 'q', help: 'no progress, notes or summary' },
      help: { type: 'boolean', short: 'h', help: 'show this help' },
      version: { type: 'boolean', short: 'v', help: 'show the version' },
    },
  },
} as const satisfies Record<string, Group>

export type GroupName = keyof typeof groups

/** The options that are set, by flags or in the configuration. */
export type Values = ValuesOf<(typeof groups)[GroupName]['options']>

export function optionsOf(names: readonly GroupName[]): Record<string, Option> {
  return Object.assign({}, ...names.map((name) => groups[name].options))
}

/** The values of some groups only. */
export function pick(values: Values, names: readonly GroupName[]): Values {
  return pickValues(values, optionsOf(names))
}

/** The flag as the help shows it. */
export function usualFlag(name: string, option: Option): string {
  return `--${option.default === true ? 'no-' : ''}${flagOf(name)}`
}

/** What the flag of `usualFlag` does. */
export function usualHelp(option: Option): string {
  return option.default === true ? `do not ${option.help}` : option.help
}
