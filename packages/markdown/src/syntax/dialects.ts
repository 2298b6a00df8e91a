import { markdownItAnchor, starlight, type SlugStyle } from '@tocsmith/core'
import {
  hostOf,
  slugStyles,
  slugTexts,
  titleBraces,
  type Braces,
  type SlugText,
} from '@tocsmith/core/internal'
import type { DialectName, Settings } from '@tocsmith/text'

/** One host's Markdown: what it adds to CommonMark and GFM, and how it makes IDs. */
export interface Dialect {
  name: DialectName
  slug: SlugStyle
  slugText: SlugText
  /** What the host's other common versions or set-ups do otherwise. Links to their IDs are live too. */
  variant?: Partial<Pick<Dialect, 'slug' | 'slugText' | 'commentIds'>>
  /** The spaces by which a list is nested under a bullet. At 4, fewer do not nest. */
  listIndent: 2 | 4
  /** The IDs of a footnote and of its marks, with `NAME` or `NUMBER` to fill in. */
  footnotes: readonly string[]
  /** `{#id}` and its other spellings give a heading its ID, and are anchors elsewhere. */
  headingIds?: boolean
  /** Which braces at the end of a title are then no part of it. */
  braces: Braces
  /** A comment at the end of a title gives the ID: `<!-- #id -->`, and under `any` react.dev's too. */
  commentIds?: 'marked' | 'any'
  /** kramdown's `{: #id}`, on the line below or above a heading. */
  attributeLines?: boolean
  /** A raw `<h2>` gets a slug. */
  rawHeadings?: boolean
  /** A raw `<script>` runs. */
  scripts?: boolean
  /** `jsx`: even a `.md` file is MDX. `vue`: a tag with a capital is a component. */
  components?: 'jsx' | 'vue'
  /** The start of a tag that is replaced before the Markdown is read. */
  templates?: RegExp
  /** Such tags are replaced in code too. */
  templatesInCode?: boolean
  /** `$x$` and `$$x$$` are formulas. */
  math?: boolean
  /** A line that starts with `:::` opens or closes a box. */
  colonFences?: boolean
  /** `: text` below a term is its definition. Under `anchored`, the term has an ID. */
  definitionLists?: 'plain' | 'anchored'
  /** `<div markdown>` holds Markdown. */
  markdownInHtml?: boolean
  /** `!!! note`, `??? note` and `=== "Tab"` hold the indented lines below them. */
  admonitions?: boolean
  /** `##Title` is a heading. */
  tightHeadings?: boolean
  /** A fence such as ```` ```{r} ```` is a chunk, whose options may hold backticks and a label. */
  chunks?: boolean
}

const shortcodes = /\{\{[<%](?!\/\*)/
const liquid = /\{[{%]/
const remarkNotes = ['fn-NAME', 'fnref-NAME', 'user-content-fn-NAME', 'user-content-fnref-NAME']
const colonNotes = ['fn:NAME', 'fnref:NAME']
const numberedNotes = ['fnNUMBER', 'fnrefNUMBER']

/** What most generators have in common. Math is an extension, but does no harm where it is off. */
const generator = {
  listIndent: 2,
  headingIds: true,
  scripts: true,
  math: true,
} as const

/** What core knows of a host, since the adapters of other parsers need it too. */
function idRulesOf(name: DialectName): Pick<Dialect, 'name' | 'slug' | 'slugText' | 'braces'> {
  return { name, slug: slugStyles[name], slugText: slugTexts[name], braces: titleBraces[name] }
}

export const dialects: Record<DialectName, Dialect> = {
  github: {
    ...idRulesOf('github'),
    listIndent: 2,
    // It also stands for any renderer that nobody has named.
    footnotes: [...remarkNotes, ...colonNotes, ...numberedNotes],
    rawHeadings: true,
  },
  gitlab: {
    ...idRulesOf('gitlab'),
    listIndent: 2,
    footnotes: remarkNotes,
    math: true,
  },
  vitepress: {
    ...generator,
    ...idRulesOf('vitepress'),
    footnotes: numberedNotes,
    // Its `<script setup>` only feeds the page's components.
    scripts: false,
    components: 'vue',
    colonFences: true,
  },
  docusaurus: {
    ...generator,
    ...idRulesOf('docusaurus'),
    footnotes: remarkNotes,
    commentIds: 'marked',
    // It reads an ID in an HTML comment only where it is told that `.md` is not MDX.
    variant: { commentIds: undefined },
    components: 'jsx',
    colonFences: true,
  },
  starlight: {
    ...generator,
    ...idRulesOf('starlight'),
    // Before Astro 6, a slug lost its last hyphen.
    variant: { slug: (text) => starlight(text).replace(/-$/, '') },
    footnotes: remarkNotes,
    headingIds: false,
    colonFences: true,
  },
  mkdocs: {
    ...generator,
    ...idRulesOf('mkdocs'),
    // Emoji need an extension, and older versions count a footnote's number.
    variant: { slugText: { footnote: 'number' } },
    listIndent: 4,
    footnotes: colonNotes,
    templates: /\{%/,
    definitionLists: 'plain',
    markdownInHtml: true,
    admonitions: true,
    tightHeadings: true,
  },
  mdbook: {
    ...generator,
    ...idRulesOf('mdbook'),
    // Before 0.5, smart punctuation was off.
    variant: { slugText: { footnote: 'number' } },
    footnotes: ['footnote-NAME', 'fr-NAME-1', 'NAME'],
    templates: /\{\{ *#/,
    math: false,
    definitionLists: 'anchored',
  },
  hugo: {
    ...generator,
    ...idRulesOf('hugo'),
    // Newer versions slug the rendered text.
    variant: { slugText: { imageAlt: true } },
    footnotes: ['fn:NUMBER', 'fnref:NUMBER'],
    templates: shortcodes,
    templatesInCode: true,
    definitionLists: 'anchored',
  },
  jekyll: {
    ...generator,
    ...idRulesOf('jekyll'),
    footnotes: colonNotes,
    attributeLines: true,
    templates: liquid,
    templatesInCode: true,
    definitionLists: 'plain',
    markdownInHtml: true,
  },
  pandoc: {
    ...generator,
    ...idRulesOf('pandoc'),
    footnotes: [...numberedNotes, 'footnotes'],
    templates: shortcodes,
    colonFences: true,
    definitionLists: 'plain',
    chunks: true,
  },
}

/** The dialect that `settings` name; else that of their slug style, or of the file's extension. */
export function dialectOf({ dialect, slug, path, headingIds }: Settings): Dialect {
  const byExtension = path && /\.[qr]md$/i.test(path) ? 'pandoc' : 'github'
  const row = dialects[dialect ?? hostOf(slug) ?? byExtension]
  const asksIds = headingIds ?? slug?.headingIds ?? !!row.headingIds
  if (asksIds === !!row.headingIds && (!slug || slug === row.slug)) return row

  const changed = { ...row, slug: slug ?? row.slug, headingIds: asksIds }
  if (changed.slug !== row.slug) changed.variant = undefined
  if (row.name !== 'github' || !asksIds) return changed
  // GitHub reads no `{#id}`, so the text is for some generator, and any of their ways may be in it.
  const forGenerator: Dialect = {
    ...changed,
    commentIds: 'any',
    attributeLines: true,
    templates: liquid,
  }
  if (!slug?.headingIds) return forGenerator
  const slugText = { joinsLines: slug === markdownItAnchor }
  return { ...forGenerator, slugText, braces: { cuts: 'lists' }, rawHeadings: false }
}
