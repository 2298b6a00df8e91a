import { pandoc as pandocSlug, type SlugStyle } from '@tocsmith/core'
import type { Format, Reading, Settings, SourceHeading } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { findBlocks, type Found } from './blocks.js'
import { titleReader } from './title.js'

// No line reader: whether a fence opens code depends on whether a later line closes it.
export const pandoc: Format = {
  read,
  writer: async (document) => (await import('./writer.js')).pandocWriter(document),
}

/** Pandoc names headings in one pass, so an explicit ID further down moves none of them. */
const slug: SlugStyle = Object.assign((text: string) => pandocSlug(text), { whenEmpty: 'section' })

function read(source: string, { parents = 'root' }: Settings): Reading {
  const lines = source.split(/\r\n?|\n/)
  const found: Found = { headings: [], references: new Set() }
  findBlocks(lines, found)
  const plainTitle = titleReader(found.references)
  const listed = [parents].flat()
  const headings = found.headings.map(
    ({ level, title, id, index, length, parent, unlisted }): SourceHeading => ({
      level,
      text: toLabel(plainTitle(title)),
      id,
      line: index + 1,
      column: lines[index]!.length - length + 1,
      contained: parent !== 'root',
      unlisted: unlisted || !listed.includes(parent),
    }),
  )
  const titled = /^% *\S/.test(source) || (lines[0] === '---' && hasTitle(lines))
  return { headings, slug, hosted: true, titled }
}

function hasTitle(lines: string[]): boolean {
  const line = lines.find((text, index) => index > 0 && /^(?:title:|---|\.\.\.)/.test(text))
  return line?.startsWith('title:') ?? false
}
