import { collapseSpace } from '@tocsmith/core/internal'
import { impossibleEdit, isSection, type Section, type SectionNode } from '@tocsmith/text'
import { findSection } from '../query/address.js'
import { kept, type Draft } from './draft.js'
import { shifted, type Editable } from './editable.js'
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

  /** `node`, `through` and the siblings between them, in the order of the text. */
  function siblingsOf({ node, through }: { node?: Name; through?: Name }): SectionNode[] {
    const one = nodeOf(node!)
    const other = through === undefined ? one : nodeOf(through)
    if (one.parent !== other.parent) {
      const reason = `"${one.heading.text}" and "${other.heading.text}" are not siblings; name two sections that have the same parent`
      throw impossibleEdit(reason, other.heading.line)
    }
    const indexes = [one.index, other.index]
    return one.parent.children.slice(Math.min(...indexes), Math.max(...indexes) + 1)
  }

  function spotOf(position: Position<Name>): Spot {
    const side = (['before', 'after', 'under'] as const).find(
      (each) => position[each] !== undefined,
    )
    return side ? spotAt(side, nodeOf(position[side]!)) : spotAt('under', editable.tree.root)
  }

  switch (edit.operation) {
    case 'up':
    case 'down':
      return swap(editable, siblingsOf(edit), edit.operation === 'up' ? -1 : 1)
    case 'promote':
    case 'demote':
      return shift(editable, siblingsOf(edit), edit.operation === 'promote' ? -1 : 1)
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
      return remove(editable, siblingsOf(edit))
    case 'rename':
      return rename(editable, find(edit.node), edit.to, edit.markup)
    case 'sort': {
      if (edit.through !== undefined) return sort(editable, siblingsOf(edit), edit)
      const parent = edit.node === undefined ? undefined : nodeOf(edit.node)
      return sort(editable, (parent ?? editable.tree.root).children, edit, parent)
    }
    case 'number':
    case 'unnumber':
      return renumber(editable, edit.operation)
  }
}

/** `nodes` are siblings in a row, here and below. They trade places with the one beside them. */
function swap(editable: Editable, nodes: SectionNode[], step: number): Draft {
  const first = nodes[0]!
  const { heading, parent, index } = step < 0 ? first : nodes.at(-1)!
  const other = parent.children[index + step]
  if (!other) {
    const where = isSection(parent) ? `under "${parent.heading.text}"` : 'at the top level'
    const reason = `"${heading.text}" is already the ${step < 0 ? 'first' : 'last'} section ${where}`
    throw impossibleEdit(reason, heading.line)
  }
  const place = step < 0 ? nodes.at(-1)!.index : first.index
  const order = parent.children.toSpliced(other.index, 1).toSpliced(place, 0, other)
  return reorder(editable, (branch) => (branch === parent ? order : branch.children), {
    focus: first,
    trade: true,
  })
}

/** The text stays in its order, so the later siblings of a promoted section become its children. */
function shift({ document, writer }: Editable, nodes: SectionNode[], levels: number): Draft {
  const { heading, index, from } = nodes[0]!
  const { to } = nodes.at(-1)!
  const own = document.headings.slice(from, to)
  const splices = shifted(writer, own, levels)
  if (levels > 0 && index === 0 && writer.gapless) {
    const reason = `${document.language.title} cannot skip a level, and "${heading.text}" has no sibling above to go under`
    throw impossibleEdit(reason, heading.line)
  }
  const before = kept(document.headings.slice(0, from))
  const headings = before.concat(kept(own, levels), kept(document.headings.slice(to)))
  return { splices, headings, focus: headings[from] }
}

function remove({ document, layout }: Editable, nodes: SectionNode[]): Draft {
  const { parent, index, from } = nodes[0]!
  for (const node of nodes) layout.checkMove(node)
  const splices = layout.stretchesOf(nodes).map(({ first, last }) => {
    const shared = layout.sharedIn(layout.spanOf(first, last))
    const remains = shared.map(({ start, end }) => document.source.slice(start, end))
    return layout.cut(first, last, remains.join(layout.lineEnd.repeat(2)))
  })
  const headings = kept(document.headings).toSpliced(from, nodes.at(-1)!.to - from)
  const near = parent.children[index + nodes.length] ?? parent.children[index - 1] ?? parent
  return {
    splices,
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
