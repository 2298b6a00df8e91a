import type { Entry } from '@tocsmith/core'
import { assignIds, flatten, toOutline, type Identified } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { buildList } from './mdast/list.js'
import { writeId } from './mdast/node-id.js'
import type { Settings } from './options.js'
import { findPlace } from './place.js'
import { readDocument, type MarkdownHeading } from './read.js'

/** Give the headings of `tree` IDs, put the list in its place, and return the outline. */
export function addToc(tree: Root, file: VFile, settings: Settings): Entry[] {
  const { hosted, linkPrefix, ordered = false, tight = true } = settings
  const document = readDocument(tree, settings)
  const place = findPlace(document, settings)
  // A host does not look at the page's other IDs.
  const context = hosted ? { hosted } : { taken: document.taken }
  const headings = assignIds(document.headings, settings, context)
  if (!hosted) headings.forEach(writeHeading)

  const wanted = select(headings.slice(place?.headingsBefore), settings)
  warnOfUnreachable(wanted, file)
  const outline = toOutline(wanted, { ...settings, skip: undefined })
  if (linkPrefix) for (const entry of flatten(outline)) entry.id &&= linkPrefix + entry.id
  const { strikethrough } = document
  place?.fill(
    outline.length > 0 ? buildList(outline, { ordered, tight, strikethrough }) : undefined,
  )
  return outline
}

function writeHeading({ node, id, withoutId }: Identified<MarkdownHeading>): void {
  if (!node) return
  if (withoutId) node.children = withoutId
  writeId(node, id)
}

function warnOfUnreachable(headings: Identified<MarkdownHeading>[], file: VFile): void {
  for (const { id, text, node, unreachable } of headings) {
    if (!unreachable) continue
    const [ruleId, reason] = id
      ? ['duplicate-id', `an earlier heading also has the ID "${id}"; change one`]
      : ['empty-id', 'its host gives it no ID; add a word to it']
    const message = `${JSON.stringify(text)} is not listed: ${reason}`
    file.message(message, { place: node?.position, ruleId, source: 'tocsmith' })
  }
}
