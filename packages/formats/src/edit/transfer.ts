import { collapseSpace } from '@tocsmith/core/internal'
import {
  impossibleEdit,
  isSection,
  type Branch,
  type SectionNode,
  type Splice,
} from '@tocsmith/text'
import { adaptSections } from './adapt.js'
import { kept, type Draft, type Intended } from './draft.js'
import { headingsIn, shifted, spliced, type Editable } from './editable.js'
import { withFreshIds } from './fresh-ids.js'
import type { Side } from './layout.js'
import { undefinedLabels } from './undefined-labels.js'

/** A place for sections. It is `under` an anchor only if that has no subsections. */
export interface Spot {
  side: Side
  /** None in a document that has no sections. */
  anchor?: SectionNode
  level: number
  /** How many of the document's headings come before it. */
  index: number
}

export function spotAt(side: Side, branch: Branch): Spot {
  const last = branch.children.at(-1)
  if (side === 'under' && last) return spotAt('after', last)
  if (!isSection(branch)) return { side, level: 1, index: branch.to }
  const level = branch.heading.level + (side === 'under' ? 1 : 0)
  return { side, anchor: branch, level, index: side === 'before' ? branch.from : branch.to }
}

export function move(editable: Editable, node: SectionNode, spot: Spot): Draft {
  const { document, writer, layout } = editable
  const { heading, from, to } = node
  const anchor = spot.anchor!
  const headings = kept(document.headings)
  if (anchor === node && spot.side !== 'under')
    return { splices: [], headings, focus: headings[from] }
  if (anchor.from >= from && anchor.from < to) {
    throw impossibleEdit(`"${heading.text}" cannot move into itself`, heading.line)
  }
  layout.checkMove(node, anchor)
  const own = headingsIn(editable, node)
  const levels = spot.level - heading.level
  const text = spliced(document.source, layout.spanOf(node), shifted(writer, own, levels))
  const others = headings.toSpliced(from, to - from)
  const index = spot.index > from ? spot.index - own.length : spot.index
  const draft = insert(editable, text, kept(own, levels), { ...spot, index }, others)
  return { ...draft, splices: [...draft.splices, layout.cut(node)] }
}

export async function copy(editable: Editable, node: SectionNode, spot: Spot): Promise<Draft> {
  const { document, writer, layout } = editable
  layout.checkMove(node)
  layout.checkMove(spot.anchor!)
  const own = headingsIn(editable, node)
  const levels = spot.level - node.heading.level
  const span = layout.spanOf(node)
  const omitted = layout
    .sharedIn(span)
    .filter(({ inner }) => !inner)
    .map(({ start, end }): Splice => {
      return { start: layout.gapBefore(start).start, end, text: '' }
    })
  const copied = spliced(document.source, span, shifted(writer, own, levels).concat(omitted))
  const { text, warnings } = await withFreshIds(copied, document)
  const headings = kept(own, levels).map((each) => ({ ...each, origin: undefined }))
  return { ...insert(editable, text, headings, spot), warnings }
}

export function create(editable: Editable, title: string, spot: Spot, markup?: boolean): Draft {
  const { writer, layout } = editable
  const text = writer.create(title, spot.level, { markup }).join(layout.lineEnd)
  if (spot.anchor) layout.checkMove(spot.anchor)
  return insert(
    editable,
    text,
    [{ level: spot.level, text: collapseSpace(title), hasMarkup: markup }],
    spot,
  )
}

export async function paste(editable: Editable, sections: string, spot: Spot): Promise<Draft> {
  if (spot.anchor) editable.layout.checkMove(spot.anchor)
  const adapted = await adaptSections(editable, sections, spot)
  const { text, warnings } = await withFreshIds(adapted.text, editable.document)
  const draft = insert(editable, text, adapted.headings, spot)
  warnings.push(...(await undefinedLabels(text, editable.document)))
  return { ...draft, warnings, pasted: draft.splices[0] }
}

function insert(
  { document, writer, layout }: Editable,
  text: string,
  added: Intended[],
  { side, anchor, index }: Spot,
  others = kept(document.headings),
): Draft {
  if (!anchor && writer.inline && document.source.trim()) {
    throw impossibleEdit('the page has no heading to put a section beside; write the first by hand')
  }
  return {
    splices: [anchor ? layout.put(text, side, anchor) : layout.append(text)],
    headings: others.slice(0, index).concat(added, others.slice(index)),
    focus: added[0],
  }
}
