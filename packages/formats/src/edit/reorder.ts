import { isSection, type Branch, type SectionNode, type Span, type Splice } from '@tocsmith/text'
import { kept, type Draft, type Intended } from './draft.js'
import { spliced, type Editable } from './editable.js'

/**
 * Put the children of each branch in the order that `orderOf` gives.
 *
 * Siblings may differ in level: an h3, then an h2. Put after the h2, the h3 would become its child.
 * With `trade`, each section takes the level of the one whose place it takes, so that the edit can be
 * undone. Without it, such an h3 becomes an h2, and all other levels stay.
 */
export function reorder(
  editable: Editable,
  orderOf: (branch: Branch) => SectionNode[],
  { focus, trade }: { focus?: SectionNode; trade?: boolean },
): Draft {
  const { document, writer, layout, tree } = editable
  const headings: Intended[] = []

  /** The splices within `branch`, which ends at `limit`. Its headings are added on the way. */
  function visit(branch: Branch, shift: number, limit: number): Splice[] {
    const { children, from, to } = branch
    for (const each of kept(document.headings.slice(from, children[0]?.from ?? to), shift)) {
      headings.push(each)
    }
    const own = isSection(branch)
      ? writer.relevel(branch.heading, branch.heading.level + shift)
      : []
    const order = orderOf(branch)
    const spans = spansOf(
      children.filter((child, index) => child !== order[index]),
      limit,
    )
    let ceiling = Infinity
    const below = children.flatMap((place, index) => {
      const node = order[index]!
      const span = spans.get(node)
      ceiling = Math.min(ceiling, node.heading.level)
      const levels = (trade ? place.heading.level : ceiling) + shift - node.heading.level
      if (!span) return visit(node, levels, limit)
      layout.checkMove(node, place)
      const text = spliced(document.source, span, visit(node, levels, span.end))
      return layout.fit({ ...spans.get(place)!, text })
    })
    return own.concat(below)
  }

  /**
   * The text that each of `nodes` takes along. Many files keep all their link definitions at the
   * end, where they look like part of the last section. So if the last section of the file is among
   * `nodes`, and just one of `nodes` ends with definitions, those stay where they are. Moving the
   * section back then restores the file.
   */
  function spansOf(nodes: SectionNode[], limit: number): Map<SectionNode, Span> {
    const extents = nodes.map((node) => layout.extentOf(node))
    const tails = extents.filter(({ end, bodyEnd }) => bodyEnd < Math.min(end, limit))
    const stays = tails.length === 1 && extents.at(-1)!.final
    return new Map(
      extents.map(({ start, end, bodyEnd }, index) => [
        nodes[index]!,
        { start, end: Math.min(stays ? bodyEnd : end, limit) },
      ]),
    )
  }

  const splices = visit(tree.root, 0, Infinity)
  return {
    splices,
    headings,
    focus: focus && headings.find(({ origin }) => origin === focus.heading),
  }
}
