import { aFunction, either, oneOf, type Check } from './check.js'
import { docusaurus } from './slug/docusaurus.js'
import { fastGithub as github } from './slug/github-fast.js'
import { gitlab } from './slug/gitlab.js'
import { hugo } from './slug/hugo.js'
import { jekyll } from './slug/jekyll.js'
import { markdownItAnchor } from './slug/markdown-it-anchor.js'
import { mdbook } from './slug/mdbook.js'
import { mkdocs } from './slug/mkdocs.js'
import { pandoc } from './slug/pandoc.js'
import { speakingurl } from './slug/speakingurl.js'
import { starlight } from './slug/starlight.js'
import type { SlugStyle } from './slug/style.js'
import { vitepress } from './slug/vitepress.js'

/** For places that are configured in JSON or by flags. It pulls in every style: not for browsers. */
export const slugStyles = {
  github,
  gitlab,
  speakingurl,
  pandoc,
  mkdocs,
  vitepress,
  docusaurus,
  starlight,
  mdbook,
  hugo,
  jekyll,
  'markdown-it-anchor': markdownItAnchor,
}

export type SlugName = keyof typeof slugStyles

export const aSlugOrName: Check = either(oneOf(...Object.keys(slugStyles)), aFunction)

export function resolveSlug(slug: SlugStyle | SlugName = github): SlugStyle {
  return typeof slug === 'string' ? slugStyles[slug] : slug
}
