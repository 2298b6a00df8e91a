import type { Entry } from '@tocsmith/core'
import { assignIds, flatten, toOutline, type Identified } from '@tocsmith/core/adapter'
import {
  assignHostedIds,
  isAllLinks,
  reviseList,
  scopesOf,
  select,
  unlistTitles,
  type ListedHeading,
} from '@tocsmith/core/internal'
import type { List, Root } from 'mdast'
import type { VFile } from 'vfile'
import { buildList } from './mdast/list.js'
import { writeId } from './mdast/node-id.js'
import { readList, toList } from './old-list.js'
import type { Settings } from './options.js'
import { findPlaces, type Place } from './place.js'
import { readDocument, type Document, type MarkdownHeading } from './read.js'

/** Give the headings of `tree` IDs, put each list in its place, and return the outline. */
export function addToc(tree: Root, file: VFile, settings: Settings): Entry[] {
  const { hosted, linkPrefix, tight = true } = settings
  const document = readDocument(tree, settings)
  const places = findPlaces(document, settings)
  for (const { headingsBefore, titleFrom = headingsBefore } of places)
    unlistTitles(document.headings, titleFrom, headingsBefore)
  // A host does not look at the page's other IDs.
  const headings = hosted
    ? assignHostedIds(document.headings, settings)
    : assignIds(document.headings, settings, { taken: document.taken })
  if (!hosted) headings.forEach(writeHeading)
  warnOfExpressions(headings, file, settings)

  const scope = scopesOf(headings)
  const unreachable = new Map<string, Identified<MarkdownHeading>>()
  function listAt(place?: Place): { outline: Entry[]; list?: List } {
    const asked = { ...settings, ...place?.options }
    const scoped = scope(place?.headingsBefore ?? 0, place?.options)
    const wanted = select(asked.all ? scoped : scoped.filter(({ isAbove }) => !isAbove), asked)
    for (const each of wanted) {
      if (each.unreachable) unreachable.set(`${each.line}:${each.index}:${each.text}`, each)
    }
    const outline = toOutline(wanted, { ...asked, skip: undefined })
    if (linkPrefix) for (const entry of flatten(outline)) entry.id &&= linkPrefix + entry.id
    if (!place || outline.length === 0) return { outline }
    const style = { ordered: !!asked.ordered, tight, strikethrough: document.strikethrough }
    return { outline, list: keptList(place, document, scoped, asked) ?? buildList(outline, style) }
  }

  const lists = places.map((place) => ({ place, ...listAt(place) }))
  const { outline } = lists.find(({ place }) => !place.options?.section) ?? listAt()
  for (const { place, list } of lists.toReversed()) place.fill(list)
  warnOfUnreachable(unreachable.values(), file)
  return outline
}

/** The list that is there, brought up to date. */
function keptList(
  { old: list, isHandKept = false }: Place,
  { definitions, taken, strikethrough }: Document,
  headings: ListedHeading[],
  settings: Settings,
): List | undefined {
  const { linkPrefix = '', ordered, tight, numbered } = settings
  if (!list) return undefined
  const old = readList(list, definitions)
  // Options of style are met by a new list, as long as that loses nothing of the author's.
  const isRestyled = [ordered, tight, numbered].some((option) => option !== undefined)
  if (isRestyled && isAllLinks(old)) return undefined

  const { items } = reviseList(old, {
    headings: headings.map((heading) => ({
      ...heading,
      id: heading.id && linkPrefix + heading.id,
    })),
    options: settings,
    isAnchor: (id) => taken.includes(id),
    isHandKept,
    keepsDepth: settings.maxDepth === undefined,
  })
  // Between markers a label is always the title, with the emphasis that it has now.
  if (!isHandKept) for (const item of flatten(items)) item.needsLabel = !!item.heading
  const style = { ordered: false, tight: !list.spread, strikethrough }
  return toList(items, list, ({ heading }) => {
    const entry = { level: 0, text: '', id: '', ...heading, children: [] }
    return buildList([entry], style).children[0]!
  })
}

function writeHeading(heading: Identified<MarkdownHeading>): void {
  const { node, id, withoutId, text, expression, generated } = heading
  if (!node) return
  if (withoutId) node.children = withoutId
  // A host such as Astro makes a better ID for `## {frontmatter.title}`, unless it finds one there.
  if (text || !expression || !generated) writeId(node, id)
}

function warnOfExpressions(
  headings: Identified<MarkdownHeading>[],
  file: VFile,
  { minDepth = 1, maxDepth = Infinity }: Settings,
): void {
  for (const { expression, text, id, generated, level, unlisted, node } of headings) {
    if (!expression) continue
    const warn = (message: string): unknown =>
      file.message(message, { place: node?.position, ruleId: 'computed-title', source: 'tocsmith' })
    if (text && generated) {
      warn(
        `the ID "${id}" leaves out {${expression}}, and so may differ from your host's; give the heading an ID`,
      )
    } else if (!text && !unlisted && level >= minDepth && level <= maxDepth) {
      warn(
        `{${expression}} is not listed: its text is known only when the page runs; write the title out`,
      )
    }
  }
}

function warnOfUnreachable(headings: Iterable<Identified<MarkdownHeading>>, file: VFile): void {
  for (const { id, text, node } of headings) {
    const [ruleId, reason] = id
      ? ['duplicate-id', `an earlier heading also has the ID "${id}"; change one`]
      : ['empty-id', 'its host gives it no ID; add a word to it']
    const message = `${JSON.stringify(text)} is not listed: ${reason}`
    file.message(message, { place: node?.position, ruleId, source: 'tocsmith' })
  }
}
