// Reads the manual's examples, and the pages that are built from them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.js'

/** The first block of `language` on a page of the manual. */
export function example(page, language) {
  const text = readFileSync(join(root, page), 'utf8')
  return RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(text)[1]
}

/** The ID of each heading of a page, or `undefined` for one that has none. */
export function headingIds(html) {
  return Array.from(
    html.matchAll(/<h[1-6]\b([^>]*)>/g),
    ([, rest]) => / id="(.*?)"/.exec(rest)?.[1],
  )
}

/** Each table of contents of a page, with its entries as `label#id`. */
export function listsIn(html) {
  return Array.from(html.matchAll(/<nav [^>]*class="toc\b.*?<\/nav>/gs), ([nav]) =>
    Array.from(nav.matchAll(/<a href="(.*?)"[^>]*>(.*?)<\/a>/g), ([, href, label]) => label + href),
  )
}
