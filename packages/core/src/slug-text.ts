// What each host makes a heading's ID from, before its slug style is applied.
import { docusaurus } from './slug/docusaurus.js'
import { fastGithub } from './slug/github-fast.js'
import { github } from './slug/github.js'
import { gitlab } from './slug/gitlab.js'
import { hugo } from './slug/hugo.js'
import { jekyll } from './slug/jekyll.js'
import { mdbook } from './slug/mdbook.js'
import { mkdocs } from './slug/mkdocs.js'
import { pandoc } from './slug/pandoc.js'
import { starlight } from './slug/starlight.js'
import type { SlugStyle } from './slug/style.js'
import { vitepress } from './slug/vitepress.js'

/** What a slug is made from, besides the words and the code of a title. */
export interface SlugText {
  /** The title's last line as written, in place of all else. */
  source?: boolean
  imageAlt?: boolean
  /** What a footnote's mark adds. */
  footnote?: 'number' | 'name'
  /** The code of an MDX expression. */
  expressions?: boolean
  /** A line break counts as a space. */
  lineBreak?: boolean
  /** The lines of a title count as one, with nothing between them. */
  joinsLines?: boolean
  /** `:tada:` is an emoji, and adds nothing. */
  dropsEmoji?: boolean
  /** `&amp;` counts as it is written. */
  keepsEntities?: boolean
  /** The ASCII that becomes a dash or another sign that no slug keeps. */
  smart?: RegExp
}

const styles = {
  github,
  gitlab,
  vitepress,
  docusaurus,
  starlight,
  mkdocs,
  mdbook,
  hugo,
  jekyll,
  pandoc,
}

export type Host = keyof typeof styles

export const slugTexts: Record<Host, SlugText> = {
  github: { footnote: 'number' },
  gitlab: { imageAlt: true, lineBreak: true },
  vitepress: { dropsEmoji: true, keepsEntities: true },
  docusaurus: { imageAlt: true, expressions: true },
  starlight: { footnote: 'number', smart: /(?<!-)--(?!-)/g },
  mkdocs: { dropsEmoji: true },
  mdbook: { footnote: 'number', smart: /--+/g },
  hugo: { source: true },
  jekyll: { smart: /---?|<< | >>/g },
  pandoc: { imageAlt: true, lineBreak: true, footnote: 'name', smart: /---?|\.\.\./g },
}

/** The host whose style `slug` is, if it is one's. */
export function hostOf(slug: SlugStyle | undefined): Host | undefined {
  if (slug === fastGithub) return 'github'
  return (Object.keys(styles) as Host[]).find((host) => styles[host] === slug)
}

/** Hosts look the name up in a table. Without one, `docs:build:all` is told by what it touches. */
const emoji = /(?<![\w:])(?::[a-z\d+-][a-z\d_+-]*:)+(?![\w:])/g

/** The words of a title, which are no code, as they are when the host slugs them. */
export function typeset(words: string, rules: SlugText): string {
  if (rules.dropsEmoji) words = words.replace(emoji, '')
  if (rules.smart) words = words.replace(rules.smart, '—')
  if (rules.joinsLines) return words.replaceAll('\n', '')
  return rules.lineBreak ? words.replaceAll('\n', ' ') : words
}
