import { collapseSpace } from '@tocsmith/core/internal'
import { impossibleEdit, isSection, type Section, type SectionNode } from '@tocsmith/text'
import { findSection } from '../query/address.js'
import { kept, type Draft } from './draft.js'
import { headingsIn, shifted, type Editable } from './editable.js'
import { excerpt } from './excerpt.js'
import { renumber } from './number.js'
import type { Edit, Position } from './options.js'
import { reorder } from './reorder.js'
import { sort } from './sort.js'
import { copy, create, move, paste, spotAt, type Spot } from './transfer.js'

type Name = string | Section

export async function draftEdit(editable: Editable, edit: Edit<Name>): Promise<Draft> {
  const find = (name: Name): Section =>
    typeof name === 'string' ? findSection(editable.document, name) : name
  const nodeOf = (name: Name): SectionNode => editable.tree.nodeOf(find(name))

  function spotOf(position: Position<Name>): Spot {
    const side = (['before', 'after', 'under'] as const).find(
      (each) => position[each] !== undefined,
    )
    return side ? spotAt(side, nodeOf(position[side]!)) : spotAt('under', editable.tree.root)
  }

  switch (edit.operation) {
    case 'up':
    case 'down':
      return swap(editable, nodeOf(edit.node), edit.operation === 'up' ? -1 : 1)
    case 'promote':
    case 'demote':
      return shift(editable, nodeOf(edit.node), edit.operation === 'promote' ? -1 : 1)
    case 'move':
      return move(editable, nodeOf(edit.node), spotOf(edit))
    case 'copy':
      return copy(editable, nodeOf(edit.node), spotOf(edit))
    case 'insert': {
      const spot = spotOf({ after: edit.node, ...edit })
      return edit.text === undefined
        ? create(editable, edit.to!, spot, edit.markup)
        : paste(editable, edit.text, spot)
    }
    case 'delete':
      return remove(editable, nodeOf(edit.node))
    case 'rename':
      return rename(editable, find(edit.node), edit.to, edit.markup)
    case 'sort':
      return sort(editable, edit.node === undefined ? undefined : nodeOf(edit.node), edit)
    case 'number':
    case 'unnumber':
      return renumber(editable, edit.operation)
  }
}

function swap(editable: Editable, node: SectionNode, step: number): Draft {
  const { heading, parent, index } = node
  const other = parent.children[index + step]
  if (!other) {
    const where = isSection(parent) ? `under "${parent.heading.text}"` : 'at the top level'
    const reason = `"${heading.text}" is already the ${step < 0 ? 'first' : 'last'} section ${where}`
    throw impossibleEdit(reason, heading.line)
  }
  const order = parent.children.with(index, other).with(other.index, node)
  return reorder(editable, (branch) => (branch === parent ? order : branch.children), {
    focus: node,
    trade: true,
  })
}

/** The text stays in its order, so the later siblings of a promoted section become its children. */
function shift(editable: Editable, node: SectionNode, levels: number): Draft {
  const { document, writer } = editable
  const own = headingsIn(editable, node)
  const splices = shifted(writer, own, levels)
  if (levels > 0 && node.index === 0 && writer.gapless) {
    const reason = `${document.language.title} cannot skip a level, and "${node.heading.text}" has no sibling above to go under`
    throw impossibleEdit(reason, node.heading.line)
  }
  const before = kept(document.headings.slice(0, node.from))
  const headings = before.concat(kept(own, levels), kept(document.headings.slice(node.to)))
  return { splices, headings, focus: headings[node.from] }
}

function remove({ document, layout }: Editable, node: SectionNode): Draft {
  const { parent, index, from, to } = node
  layout.checkMove(node)
  const shared = layout.sharedIn(layout.spanOf(node))
  const remains = shared.map(({ start, end }) => document.source.slice(start, end))
  const headings = kept(document.headings).toSpliced(from, to - from)
  const near = parent.children[index + 1] ?? parent.children[index - 1] ?? parent
  return {
    splices: [layout.cut(node, remains.join(layout.lineEnd.repeat(2)))],
    headings,
    focus: isSection(near) ? headings.find(({ origin }) => origin === near.heading) : undefined,
  }
}

function rename(
  { document, writer }: Editable,
  heading: Section,
  title: string,
  markup?: boolean,
): Draft {
  const headings = kept(document.headings)
  const focus = headings.find(({ origin }) => origin === heading)!
  const written = writer.titleOf(heading)
  if (title && title === (markup ? written : heading.text)) return { splices: [], headings, focus }

  const warnings: string[] = []
  const onDrop = (source: string): void => {
    const name = excerpt(source, { start: 0, end: source.length })
    warnings.push(`the new title has no place for "${name}"; to keep it, give the title as markup`)
  }
  const splices = writer.retitle(heading, title, { markup, onDrop })
  focus.text = collapseSpace(title)
  focus.hasMarkup = markup || /[^\p{L}\p{N} ]/u.test(written)
  return { splices, headings, focus, warnings }
}
