// URLs, taken apart.
import { percentDecode } from '@tocsmith/core/internal'

/** A link's fragment as written, and decoded. A browser tries both. */
export interface Fragment {
  fragment: string
  decoded: string
}

/** The parts of a URL. Its fragment is empty if it has none. */
export interface Destination extends Fragment {
  /** All that comes before the query and the fragment, as written. */
  written: string
  /** The same, decoded. It is empty for the linking page itself. */
  path: string
}

export function splitUrl(url: string): Destination {
  const link = url.trim()
  const hash = link.indexOf('#')
  // Browsers take a text directive off the fragment before they look for an element.
  const fragment = hash < 0 ? '' : upTo(link.slice(hash + 1), ':~:')
  const written = upTo(hash < 0 ? link : link.slice(0, hash), '?')
  return { written, path: percentDecode(written), fragment, decoded: percentDecode(fragment) }
}

function upTo(text: string, end: string): string {
  const at = text.indexOf(end)
  return at < 0 ? text : text.slice(0, at)
}

/** Whether a URL has a scheme or a host of its own. */
export function isAbsolute(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url)
}

/** Whether a template or a script still has to fill in part of a URL. */
export function hasPlaceholder(url: string): boolean {
  return /\{[{%]|\$\{|<[%?]|^\$[A-Z]{2}/.test(url)
}

/** Where a link leads, if that is a named place in the same file or in one beside it. */
function destinationOf(url: string): Destination | undefined {
  const destination = splitUrl(url)
  const { fragment, written } = destination
  const isLocal = !isAbsolute(written) && !/^[/\\]/.test(written) && !hasPlaceholder(url)
  return fragment && isLocal ? destination : undefined
}

/** What the meaning of a link depends on, besides its URL. */
export interface Referrer {
  /** The linking file. Absent for a text that has no place among other files. */
  path?: string
  isHtml: boolean
  /** The `href` of its `<base>`, to which its links are relative. */
  base?: string
}

/**
 * The files that a link's `path` may stand for, likeliest first. Site builders rename Markdown
 * files, so `guide` and `guide.html` may both be `guide.md`.
 */
export function candidatesOf(path: string, fromHtml: boolean): string[] {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const markdownFor = (stem: string): string[] => [`${stem}.md`, `${stem}.mdx`]
  if (/\.html$/i.test(name)) return [path, ...markdownFor(path.slice(0, -'.html'.length))]

  const folder = name ? `${path}/` : path
  const built = [`${folder}index.html`, `${folder}index.htm`]
  const sources = [`${folder}README.md`, `${folder}readme.md`, ...markdownFor(`${folder}index`)]
  if (/^\.{0,2}$/.test(name)) return fromHtml ? [...built, ...sources] : sources
  return [path, ...(fromHtml ? [`${path}.html`, ...built] : []), ...markdownFor(path), ...sources]
}

/** For a text with no files around it: a link may still name its own, as `../docs/guide.md#x`. */
export function namesOwnFile(url: string, from: Referrer): boolean {
  const path = destinationOf(url)?.path
  if (!path || from.base !== undefined) return path === ''
  const encode = (name: string): string =>
    name.replaceAll('\\', '/').replace(/[%?#]/g, encodeURIComponent)
  const own = new URL(`file:///${encode(from.path ?? '')}`)
  const isOwn = (name: string): boolean => new URL(`./${encode(name)}`, own).href === own.href
  return candidatesOf(path, from.isHtml).some(isOwn)
}

/** The URL parser encodes some characters, and a browser first looks for the fragment in that form. */
export function asParsed(fragment: string): string {
  return new URL(`x:#${fragment}`).hash.slice(1)
}
