import type { Document, References } from '@tocsmith/text'
import { isHtml } from '../pages.js'

/** Where a link leads, when that is a named place in a local file. */
export interface Destination {
  /** Decoded, and relative to the linking file. Empty for the file itself. */
  path: string
  /** As written, and decoded. A browser tries both. */
  fragment: string
  decoded: string
}

/** A scheme, another host, or a site's root, which only the site's builder can place. */
const elsewhere = /^([a-z][a-z\d+.-]*:|[/\\])/i
const placeholder = /\{[{%]|\$\{|<[%?]/
/** What a page's script reads: a route such as `#/users` or `#!x`, or parameters. */
const scripted = /^[/!?]|^[\w.-]+=/

/** Nothing for a link that cannot be checked from the files alone. */
export function destinationOf(url: string): Destination | undefined {
  const link = url.trim()
  const hash = link.indexOf('#')
  if (hash < 0 || elsewhere.test(link) || placeholder.test(link)) return undefined
  // Browsers take a text directive off the fragment before they look for an element.
  const fragment = link.slice(hash + 1).split(':~:', 1)[0]!
  if (!fragment || scripted.test(fragment)) return undefined
  const path = link.slice(0, hash).split('?', 1)[0]!
  return { path: percentDecode(path), fragment, decoded: percentDecode(fragment) }
}

/** A stray `%` stays, as it does in a browser. */
function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  )
}

/** What the meaning of a link depends on, besides its URL. */
export interface Referrer {
  /** The linking file. Absent for a text that has no place among other files. */
  path?: string
  isHtml: boolean
  /** It has a `<base>`, so its paths are not relative to the file. */
  hasBase: boolean
}

export function referrerOf({ settings, language }: Document, { base }: References): Referrer {
  return { path: settings.path, isHtml: isHtml(language), hasBase: base !== undefined }
}

/**
 * The files that a link's `path` may stand for, relative to the linking file and likeliest first.
 * Site builders rename Markdown files, so `guide` and `guide.html` may both be `guide.md`.
 */
export function candidatesOf(path: string, from: Referrer): string[] {
  if (from.hasBase) return []
  const name = path.slice(path.lastIndexOf('/') + 1)
  const isFolder = /^\.{0,2}$/.test(name)
  const markdownFor = (stem: string): string[] => [`${stem}.md`, `${stem}.mdx`]
  if (/\.html$/i.test(name)) return [path, ...markdownFor(path.slice(0, -'.html'.length))]
  if (name.includes('.') && !isFolder) return [path]

  const folder = name ? `${path}/` : path
  const built = [...(isFolder ? [] : [`${path}.html`]), `${folder}index.html`]
  const sources = [
    ...(isFolder ? [] : markdownFor(path)),
    `${folder}README.md`,
    ...markdownFor(`${folder}index`),
  ]
  return from.isHtml ? [...built, ...sources] : sources
}
