import type { SectionName } from '@tocsmith/site/internal'
import type { Invocation } from '../invocation/invocation.js'
import { optionsOf, type GroupName } from '../invocation/options.js'

/** A row of the table of commands. It is all that is loaded until the command runs. */
export interface Command {
  /** Also the key of its own object in the configuration. */
  name: SectionName | 'lsp' | 'completion'
  /** What follows the options in the usage line. */
  operands: string
  summary: string
  groups: GroupName[]
  examples: [command: string, effect: string][]
  /** `run` reports through the invocation's reporter, which also holds the exit code. */
  load(): Promise<{ run(invocation: Invocation): Promise<void> }>
}

export const defaultCommand: Command = {
  name: 'outline',
  operands: '[paths…]',
  summary: 'print the outline of files, folders, globs, or - for standard input',
  groups: [
    'outline',
    'listing',
    'reading',
    'site',
    'sectioning',
    'input',
    'rules',
    'folders',
    'general',
  ],
  examples: [
    ['tocsmith README.md', 'a tree with line numbers'],
    ['tocsmith docs --max-depth 2', 'the top of every file in a folder'],
    ["tocsmith 'site/**/*.html' --json", 'for another program'],
    ['cat notes | tocsmith --lang markdown', 'from a pipe'],
  ],
  load: () => import('./outline.js'),
}

export const commands: readonly Command[] = [
  defaultCommand,
  {
    name: 'write',
    operands: 'paths…',
    summary: 'update tables of contents in Markdown and HTML, and add IDs in HTML',
    groups: ['write', 'listing', 'reading', 'site', 'input', 'folders', 'general'],
    examples: [
      ['tocsmith write README.md', 'add or update its list'],
      ['tocsmith write docs', 'update the lists that are there'],
      ['tocsmith write --check .', 'in CI: fail if a list is stale'],
    ],
    load: () => import('./write.js'),
  },
  {
    name: 'check',
    operands: '[paths…]',
    summary: "check every internal link of a site's sources, or of a built site",
    groups: ['check', 'against', 'audit', 'site', 'reading', 'input', 'folders', 'general'],
    examples: [
      ['tocsmith check', 'the working folder, with no set-up'],
      ['tocsmith check dist --format github', 'a built site, in GitHub Actions'],
      ['tocsmith check docs --fix', 'mend what has one certain repair'],
      ['tocsmith check --baseline known.json', 'fail only on new faults'],
    ],
    load: () => import('./check.js'),
  },
  {
    name: 'audit',
    operands: 'paths…',
    summary: 'find dead #fragment links and faults in the heading structure',
    groups: ['audit', 'reading', 'site', 'input', 'folders', 'general'],
    examples: [
      ['tocsmith audit .', 'all Markdown and HTML in the project'],
      ['tocsmith audit site --enable no-h1,multiple-h1', 'with stricter rules'],
      ['tocsmith audit . --format github', 'as annotations in GitHub Actions'],
    ],
    load: () => import('./audit.js'),
  },
  {
    name: 'section',
    operands: 'file section',
    summary: 'print one section, named by its ID, its path or :line',
    groups: ['section', 'reading', 'site', 'input', 'rules', 'general'],
    examples: [
      ['tocsmith section README.md Install/Linux', 'with its heading and subsections'],
      ['tocsmith section CHANGES.md 2.1.0 --body', 'the notes of one release'],
      ['tocsmith section README.md build --code | sh', 'run its code blocks'],
    ],
    load: () => import('./section.js'),
  },
  {
    name: 'grep',
    operands: 'query paths…',
    summary: 'find sections by regular expressions joined with "and" and "not"',
    groups: ['grep', 'reading', 'site', 'input', 'rules', 'folders', 'general'],
    examples: [
      ["tocsmith grep 'proxy and TLS' docs", 'sections that have both'],
      ["tocsmith grep 'TODO not *Archive' notes.org", '* also counts for subsections'],
    ],
    load: () => import('./grep.js'),
  },
  {
    name: 'edit',
    operands: 'file operation [node]',
    summary:
      'restructure a file: up, down, promote, demote, move, copy, delete, insert, rename, sort, number, unnumber',
    groups: [
      'edit',
      'saving',
      'listing',
      'reading',
      'site',
      'input',
      'rules',
      'folders',
      'general',
    ],
    examples: [
      ['tocsmith edit guide.md up Usage --diff', 'see a section trade places'],
      ['tocsmith edit guide.md move Linux --under Install -w', 'move it, and save'],
      ['tocsmith edit a.md move Linux --under b.md#install', 'see it go to another file'],
      ['tocsmith edit a.md rename faq --to Help --links . -w', 'links in other files follow'],
      ['tocsmith edit notes.org sort --deep', 'print the file, sorted'],
    ],
    load: () => import('./edit.js'),
  },
  {
    name: 'mv',
    operands: 'old new',
    summary: 'move a page or a folder, with links following',
    groups: ['moving', 'site', 'reading', 'input', 'folders', 'general'],
    examples: [
      ['tocsmith mv docs/setup.md docs/guide/', 'see what would change'],
      ['tocsmith mv docs/api docs/reference --redirect -w', 'move it, and keep the old addresses'],
    ],
    load: () => import('./mv.js'),
  },
  {
    name: 'anchors',
    operands: 'keep|apply|pin [paths…]',
    summary: 'keep published anchors working after headings change',
    groups: ['against', 'anchors', 'site', 'reading', 'input', 'folders', 'general'],
    examples: [
      ['tocsmith anchors keep --against main -w', 'keep those that this branch has lost'],
      ['tocsmith anchors apply dist', 'carry the recorded redirects into a built site'],
      ['tocsmith anchors pin docs -w', "write today's IDs into the headings"],
    ],
    load: () => import('./anchors.js'),
  },
  {
    name: 'lsp',
    operands: '',
    summary: 'run the language server, for an editor',
    groups: ['lsp', 'general'],
    examples: [['tocsmith lsp --stdio', 'what to tell the editor to start']],
    load: () => import('./lsp.js'),
  },
  {
    name: 'languages',
    operands: '',
    summary: 'list the languages that can be outlined',
    groups: ['languages', 'rules', 'general'],
    examples: [['tocsmith languages', 'names, aliases and extensions']],
    load: () => import('./languages.js'),
  },
  {
    name: 'completion',
    operands: 'shell',
    summary: 'print the completion script for bash, zsh or fish',
    groups: ['general'],
    examples: [
      ['source <(tocsmith completion bash)', 'in ~/.bashrc; the same for zsh'],
      ['tocsmith completion fish | source', 'in config.fish'],
    ],
    load: () => import('./completion.js'),
  },
  {
    name: 'skyliner',
    operands: '',
    summary: "outline one file, with Skyliner's flags and output",
    groups: ['skyliner', 'rules', 'general'],
    examples: [['tocsmith skyliner --lang js --input a.js', 'in place of skyliner']],
    load: () => import('./skyliner.js'),
  },
]

/** Whether `name` is a flag of the command called `section`; without one, of any command. */
export function isFlag(name: string, section?: string): boolean {
  const owners = commands.filter((command) => !section || command.name === section)
  return Object.hasOwn(optionsOf(owners.flatMap(({ groups }) => groups)), name)
}
