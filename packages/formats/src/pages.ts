import type { Language } from '@tocsmith/text'
import { findLanguage } from './registry.js'

type Named = Pick<Language, 'name'>

export function isHtml({ name }: Named): boolean {
  return name === 'html' || name === 'xhtml'
}

export function isMarkdown({ name }: Named): boolean {
  return name === 'markdown' || name === 'mdx'
}

/** Markdown or HTML: a language with `#fragment` links, and a place for a table of contents. */
export function isPage({ name }: Named): boolean {
  return isMarkdown({ name }) || isHtml({ name })
}

/** Whether the name of a file says that it is Markdown or HTML. */
export function isPagePath(path: string): boolean {
  const language = findLanguage({ path })
  return !!language && isPage(language)
}

/** A page or a notebook: a language with links and anchors. */
export function isAnyPage({ name }: Named): boolean {
  return isPage({ name }) || name === 'notebook'
}

/** Whether the name of a file says that it has links and anchors. */
export function hasLinks(path: string): boolean {
  const language = findLanguage({ path })
  return !!language && isAnyPage(language)
}
