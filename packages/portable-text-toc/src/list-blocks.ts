import type { PortableTextListItemBlock, PortableTextSpan } from '@portabletext/types'
import type { CommonOptions, Entry, Inline } from '@tocsmith/core'
import { checkOptions, commonChecks, toHref } from '@tocsmith/core/adapter'
import { checkOutline } from '@tocsmith/core/internal'
import { marksOf } from './marks.js'

export type ListBlocksOptions = Pick<CommonOptions, 'ordered'>

/** The outline as list blocks with `link` marks, for any Portable Text renderer. */
export function toListBlocks(
  outline: readonly Entry[],
  options?: ListBlocksOptions,
): PortableTextListItemBlock[] {
  checkOutline(outline)
  const { ordered } = checkOptions(options, { ordered: commonChecks.ordered })
  const blocks: PortableTextListItemBlock[] = []

  function add(entries: readonly Entry[], level: number): void {
    // A gap stays, as an empty item: renderers misplace what follows a skipped list level.
    for (const { id, number, text, content = [text], children } of entries) {
      const _key = `toc-${blocks.length}`
      const markDefs = id ? [{ _type: 'link', _key: `${_key}-link`, href: toHref(id) }] : []
      const label = number ? [`${number} `, ...content] : content
      const marks = markDefs.map((link) => link._key)
      const spans = toSpans(label, marks)
      blocks.push({
        _type: 'block',
        _key,
        style: 'normal',
        listItem: ordered ? 'number' : 'bullet',
        level,
        markDefs,
        children: spans.map((span, index) => ({ ...span, _key: `${_key}-${index}` })),
      })
      add(children, level + 1)
    }
  }

  add(outline, 1)
  return blocks
}

function toSpans(content: readonly Inline[], marks: readonly string[]): PortableTextSpan[] {
  return content.flatMap((piece) => {
    if (typeof piece === 'string') return { _type: 'span', text: piece, marks: [...marks] }
    return toSpans(piece.children, [...marks, ...marksOf(piece.tag)])
  })
}
