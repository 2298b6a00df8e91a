import type { Language } from '@tocsmith/text'
import { updatableLanguages } from './update/plan.js'

export function isHtml({ name }: Language): boolean {
  return name === 'html' || name === 'xhtml'
}

/** Markdown or HTML: a language with `#fragment` links, and a place for a table of contents. */
export function isPage({ name }: Language): boolean {
  return updatableLanguages.includes(name)
}
