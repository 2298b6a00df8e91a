import type { Language } from '@tocsmith/text'
import { findLanguage } from './registry.js'

type Named = Pick<Language, 'name'>

export function isHtml({ name }: Named): boolean {
  return name === 'html' || name === 'xhtml'
}

/** Markdown or HTML: a language with `#fragment` links, and a place for a table of contents. */
export function isPage({ name }: Named): boolean {
  return name === 'markdown' || name === 'mdx' || isHtml({ name })
}

/** Whether the name of a file says that it is Markdown or HTML. */
export function isPagePath(path: string): boolean {
  const language = findLanguage({ path })
  return !!language && isPage(language)
}
