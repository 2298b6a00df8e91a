import type { Entry } from '@tocsmith/core'
import { assignIds, flatten, toOutline, type Identified } from '@tocsmith/core/adapter'
import { assignHostedIds, isAllLinks, reviseList, select } from '@tocsmith/core/internal'
import type { List, Root } from 'mdast'
import type { VFile } from 'vfile'
import { buildList } from './mdast/list.js'
import { writeId } from './mdast/node-id.js'
import { readList, toList } from './old-list.js'
import type { Settings } from './options.js'
import { findPlace, type Place } from './place.js'
import { readDocument, type Document, type MarkdownHeading } from './read.js'

/** Give the headings of `tree` IDs, put the list in its place, and return the outline. */
export function addToc(tree: Root, file: VFile, settings: Settings): Entry[] {
  const { hosted, linkPrefix, ordered = false, tight = true } = settings
  const document = readDocument(tree, settings)
  const place = findPlace(document, settings)
  // A host does not look at the page's other IDs.
  const headings = hosted
    ? assignHostedIds(document.headings, settings)
    : assignIds(document.headings, settings, { taken: document.taken })
  if (!hosted) headings.forEach(writeHeading)

  const wanted = select(headings.slice(place?.headingsBefore), { ...settings, ...place?.depths })
  warnOfUnreachable(wanted, file)
  const outline = toOutline(wanted, { ...settings, skip: undefined })
  if (linkPrefix) for (const entry of flatten(outline)) entry.id &&= linkPrefix + entry.id
  const style = { ordered, tight, strikethrough: document.strikethrough }
  const fresh = outline.length > 0 ? buildList(outline, style) : undefined
  place?.fill(fresh && (keptList(place, document, headings, settings) ?? fresh))
  return outline
}

/** The list that is there, brought up to date. */
function keptList(
  { old: list, isHandKept = false, headingsBefore, depths }: Place,
  { definitions, taken, strikethrough }: Document,
  headings: Identified<MarkdownHeading>[],
  settings: Settings,
): List | undefined {
  const { linkPrefix = '', ordered, tight, numbered } = settings
  if (!list) return undefined
  const old = readList(list, definitions)
  // Options of style are met by a new list, as long as that loses nothing of the author's.
  const isRestyled = [ordered, tight, numbered].some((option) => option !== undefined)
  if (isRestyled && isAllLinks(old)) return undefined

  const { items } = reviseList(old, {
    headings: headings.map((heading, index) => ({
      ...heading,
      id: heading.id && linkPrefix + heading.id,
      isAbove: index < headingsBefore,
    })),
    options: { ...settings, ...depths },
    isAnchor: (id) => taken.includes(id),
    isHandKept,
    keepsDepth: (depths?.maxDepth ?? settings.maxDepth) === undefined,
  })
  // Between markers a label is always the title, with the emphasis that it has now.
  if (!isHandKept) for (const item of flatten(items)) item.needsLabel = !!item.heading
  const style = { ordered: false, tight: !list.spread, strikethrough }
  return toList(items, list, ({ heading }) => {
    const entry = { level: 0, text: '', id: '', ...heading, children: [] }
    return buildList([entry], style).children[0]!
  })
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
