// What a list across files shows of one page.
import { basename, extname } from 'node:path'
import type { Entry } from '@tocsmith/core'
import { isContentsHeading } from '@tocsmith/core/adapter'
import { collapseSpace, select, type MarkerOptions } from '@tocsmith/core/internal'
import { isLinkTarget, readDocument, type OutlineSettings } from '@tocsmith/formats/internal'
import { frontMatterOf } from '@tocsmith/markdown'
import { readFrontMatter, asText, at } from '@tocsmith/profiles'
import type { Sites } from '../sites/sites.js'

type Label = Pick<Entry, 'text' | 'content'>

export interface ListedPage {
  title: Label
  /** What its front matter has under the marker's `order`. */
  rank?: number | string
  /** `depth` is the level that each has in the page. */
  headings: (Label & { id: string; depth: number })[]
}

/** Nothing for a page whose title the marker says to skip. */
export async function readPage(
  sites: Sites,
  path: string,
  settings: OutlineSettings,
  { minDepth, maxDepth = 0, skip, order }: MarkerOptions,
): Promise<ListedPage | undefined> {
  const { files } = sites
  const source = await files.workspace.read(path)
  const { headings, language } = await readDocument(source, await sites.settingsOf(path, settings))
  const data = await readFrontMatter(files, path, order ? /./ : /title/)
  const stated = collapseSpace(asText(data.title) ?? looseTitleOf(source) ?? '')
  const own = headings.filter(({ contained }) => !contained)
  const h1 = own.find(({ level, text }) => level === 1 && text)
  const title: Label =
    h1 && !stated
      ? { text: h1.text, content: h1.content }
      : { text: stated || basename(path, extname(path)) }
  if (select([{ ...title, level: 1, id: '', generated: false }], { skip }).length === 0) return

  // Beside a title in the front matter, an h1 that opens the page is the same title again.
  const titleHeading = !stated || h1 === own[0] ? h1 : undefined
  const listed = select(headings, { minDepth, maxDepth, skip }).filter(
    (heading) =>
      heading !== titleHeading && isLinkTarget(heading, language) && !isContentsHeading(heading),
  )
  return {
    title,
    rank: order === 'title' ? title.text : order && rankOf(at(data, order)),
    headings: listed.map(({ level, text, content, id }) => ({ depth: level, text, content, id })),
  }
}

/** Pandoc's `% Title`, or a `Title:` line with no fences around it. */
function looseTitleOf(source: string): string | undefined {
  const { syntax, text = '' } = frontMatterOf(source) ?? {}
  if (syntax !== 'other') return undefined
  return (/^%[ \t]*(.*)/.exec(text) ?? /^title:[ \t]*(.*)/im.exec(text))?.[1]
}

function rankOf(value: unknown): number | string | undefined {
  if (value instanceof Date) return value.toISOString()
  const text = asText(value)
  return text && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text
}
