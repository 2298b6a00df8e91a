import { slugStyles } from '@tocsmith/core/internal'
import { sourceRules } from '../audit/rules.js'
import { siteNames } from '../sites/sites.js'
import type { Option, ValuesOf } from './option.js'

const ruleNames = ['all', ...Object.keys(sourceRules)]

/** Every key of the configuration, in groups. `reading` and `listing` go to the library as they are. */
// prettier-ignore
export const settings = {
  write: {
    insert: { type: 'boolean', excludes: 'updateOnly', help: 'add markers to Markdown files found in folders too' },
    updateOnly: { type: 'boolean', help: 'never add markers, not even to a named file' },
    all: { type: 'boolean', help: 'list the headings above the list too' },
    title: { type: 'string', value: 'text', help: 'a line to put above the list' },
    bullet: { type: 'string', value: 'sign', choices: ['-', '*', '+'], help: 'the sign of a list item' },
  },
  audit: {
    enable: { type: 'list', value: 'rules', choices: ruleNames, help: 'turn these rules on, or "all"' },
    disable: { type: 'list', value: 'rules', choices: ruleNames, help: 'turn these rules off, or "all"' },
  },
  site: {
    site: { type: 'string', value: 'name', choices: siteNames, help: "the site's generator, in place of detection" },
    siteRoot: { type: 'path', value: 'dir', help: 'the folder that / means in a link' },
    siteUrl: { type: 'url', value: 'url', help: "the site's public address, or its base path" },
  },
  links: {
    ignoreLinks: { type: 'list', value: 'pattern', help: 'do not check these destinations; * stands for any text' },
  },
  check: {
    strict: { type: 'boolean', help: 'exit 1 for warnings too' },
    baseline: { type: 'path', value: 'file', help: 'fail only on faults that this file does not list' },
  },
  listing: {
    minDepth: { type: 'integer', value: 'n', help: 'the lowest level: 2 leaves out h1' },
    maxDepth: { type: 'integer', value: 'n', help: 'the highest level: 3 leaves out h4 and below' },
    skip: { type: 'pattern', value: 'regex', help: 'leave out headings whose whole text matches, in any case' },
    ordered: { type: 'boolean', help: 'make Markdown and HTML lists ordered' },
    numbered: { type: 'boolean', help: 'number the entries: 1, 1.1, 1.2' },
    gaps: { type: 'string', value: 'how', choices: ['collapse', 'fill'], default: 'collapse', help: 'what to do with skipped levels' },
  },
  reading: {
    slug: { type: 'string', value: 'style', choices: Object.keys(slugStyles), help: "whose IDs to make, if not those of the site's generator, or else GitHub's" },
    prefix: { type: 'string', value: 'text', help: 'put this before every generated ID' },
    headingIds: { type: 'boolean', help: 'Markdown: read {#id} at the end of a heading' },
    root: { type: 'string', value: 'selector', help: 'HTML: read only this part of the page' },
    selector: { type: 'string', value: 'selector', help: 'HTML: which elements are headings' },
    marker: { type: 'string', value: 'text', default: '{{{', help: 'fold markers: what opens a fold, if not {{{' },
  },
  rules: {
    rules: { type: 'rules', value: 'file', help: 'a JSON file of rules for languages of your own' },
  },
  folders: {
    exclude: { type: 'list', value: 'pattern', help: 'leave out these files; written as in .gitignore' },
    gitignore: { type: 'boolean', default: true, help: 'skip what Git ignores in folders and globs' },
  },
  encoding: {
    encoding: { type: 'string', value: 'name', help: 'how to read files with no byte order mark, such as shift_jis' },
  },
} as const satisfies Record<string, Record<string, Option>>

type GroupName = keyof typeof settings

/** The commands that may have an object of their own in the configuration, and what it can hold. */
export const sections = {
  outline: ['listing', 'reading', 'site', 'encoding', 'rules', 'folders'],
  write: ['write', 'listing', 'reading', 'site', 'encoding', 'folders'],
  audit: ['audit', 'links', 'reading', 'site', 'encoding', 'folders'],
  check: ['check', 'audit', 'links', 'reading', 'site', 'encoding', 'folders'],
  section: ['reading', 'site', 'encoding', 'rules'],
  grep: ['reading', 'site', 'encoding', 'rules', 'folders'],
  edit: ['listing', 'reading', 'site', 'encoding', 'rules', 'folders'],
  mv: ['reading', 'site', 'encoding', 'folders'],
  anchors: ['reading', 'site', 'encoding', 'folders'],
  languages: ['rules'],
  skyliner: ['encoding', 'rules'],
} satisfies Record<string, GroupName[]>

export type SectionName = keyof typeof sections

export const sectionNames = Object.keys(sections) as SectionName[]

export type SettingValues = ValuesOf<(typeof settings)[GroupName]>

/** The keys of one command's object; without one, those at the top of the file. */
export function settingsOf(section?: SectionName): Record<string, Option> {
  const groups: GroupName[] = section ? sections[section] : Object.values(sections).flat()
  return Object.assign({}, ...groups.map((group) => settings[group]))
}
