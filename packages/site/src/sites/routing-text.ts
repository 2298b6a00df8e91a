import { withoutBom } from '@tocsmith/text'
import { basename } from 'node:path'
import { hasLinks } from '@tocsmith/formats/internal'
import { frontMatterEnd } from '@tocsmith/markdown'

/** Whether the body of the page at `path` says which pages its site has, as in mdBook. */
export function listsPages(path: string): boolean {
  return basename(path) === 'SUMMARY.md'
}

/** The part of a file on which a site's routes may depend: of most pages, only the front matter. */
export function routingTextOf(path: string, text: string): string {
  if (!hasLinks(path) || listsPages(path)) return text
  const source = withoutBom(text)
  // A slice would keep all of the text in memory.
  return Buffer.from(source.slice(0, frontMatterEnd(source))).toString()
}
