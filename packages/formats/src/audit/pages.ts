import type { Language } from '../format.js'

export function isHtml({ name }: Language): boolean {
  return name === 'html' || name === 'xhtml'
}

/** Markdown or HTML: a language with `#fragment` links, and a place for a table of contents. */
export function isPage(language: Language): boolean {
  return isHtml(language) || language.name === 'markdown' || language.name === 'mdx'
}
