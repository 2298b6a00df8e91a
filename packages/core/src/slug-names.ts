import { aFunction, either, oneOf, type Check } from './check.js'
import { fastGithub as github } from './slug/github-fast.js'
import { gitlab } from './slug/github.js'
import { mkdocs } from './slug/mkdocs.js'
import { pandoc } from './slug/pandoc.js'
import { speakingurl } from './slug/speakingurl.js'
import type { SlugStyle } from './slug/style.js'
import { vitepress } from './slug/vitepress.js'

/** For places that are configured in JSON or by flags. It pulls in every style: not for browsers. */
export const slugStyles = { github, gitlab, speakingurl, pandoc, mkdocs, vitepress }

export type SlugName = keyof typeof slugStyles

export const aSlugOrName: Check = either(oneOf(...Object.keys(slugStyles)), aFunction)

export function resolveSlug(slug: SlugStyle | SlugName = github): SlugStyle {
  return typeof slug === 'string' ? slugStyles[slug] : slug
}
