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

/** The files that `path` may stand for, likeliest first. Site builders rename Markdown files. */
export function candidatesOf(path: string, fromHtml: boolean): string[] {
  const name = path.slice(path.lastIndexOf('/') + 1)
  const pages = fromHtml ? ['index.html'] : ['README.md', 'index.md', 'index.mdx']
  const inside = pages.map((page) => `${path}${name ? '/' : ''}${page}`)
  if (/^\.{0,2}$/.test(name)) return inside
  const endings = fromHtml ? ['.html'] : ['.md', '.mdx']
  if (!name.includes('.')) return [...endings.map((ending) => path + ending), ...inside]
  if (fromHtml || !/\.html$/i.test(name)) return [path]
  return [path, ...endings.map((ending) => path.slice(0, -'.html'.length) + ending)]
}
