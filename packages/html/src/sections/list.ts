import type { Identified } from '@tocsmith/core/adapter'
import { stringFrom } from '@tocsmith/core/internal'
import { reachableId, type Page, type Section, type Sectioning } from './model.js'

export type ListedSection<Node> = Identified & { section: Section<Node> }

/** The labels that other HTML5 outliners have made familiar. */
function defaultLabel(tag: string): string {
  return tag === 'hgroup' ? 'Error: no H1-H6 inside HGROUP' : `Untitled ${tag.toUpperCase()}`
}

/** The sections of the page's own outline as flat headings, whose level is their depth. */
export function listSections<Node>(
  { page, sections }: Sectioning<Node>,
  untitled = defaultLabel,
): ListedSection<Node>[] {
  const listed: ListedSection<Node>[] = []
  const levels = new Map<Section<Node> | undefined, number>()
  for (const section of sections) {
    const { outline, header, parent } = section
    if (outline.apart) continue
    const heading = header?.heading
    const tag = heading ? page.tree.name(heading.node)! : (header ?? outline).tag
    const text = heading?.text || stringFrom('untitled', () => untitled(tag))
    const shown = text !== '' && !section.unlisted && !heading?.unlisted
    // What is left out takes no level, or its subsections would join the section before it.
    const level = (levels.get(parent) ?? 0) + (shown ? 1 : 0)
    levels.set(section, level)
    if (!shown) continue
    const label = heading?.text ? { content: heading.content } : { kind: 'untitled' }
    const id = headerId(section, page) ?? ''
    listed.push({ level, text, ...label, id, generated: false, section })
  }
  const taken = new Set(listed.map(({ id }) => id))
  for (const entry of listed) entry.id ||= elementId(entry.section, page, taken)
  return listed
}

/** The ID of a section's heading, else of its `<hgroup>`. */
function headerId<Node>({ header }: Section<Node>, page: Page<Node>): string | undefined {
  if (!header) return undefined
  const { heading, element } = header
  // An ID that a heading borrows is known to reach it, but its own may be a duplicate.
  const isOwn = heading && page.tree.attribute(heading.node, 'id')
  return (isOwn ? reachableId(heading.node, page) : heading?.id) ?? reachableId(element, page)
}

/** The ID of the element that a section opens, unless a heading in there has borrowed it. */
function elementId<Node>(
  section: Section<Node>,
  page: Page<Node>,
  taken: ReadonlySet<string>,
): string {
  const { element, sections } = section.outline
  const id = element && sections[0] === section && reachableId(element, page)
  return id && !taken.has(id) ? id : ''
}
