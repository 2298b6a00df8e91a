import { countWhile, type Span } from '@tocsmith/text'
import type { MarkdownDocument } from '../read/document.js'
import { isTag } from '../syntax/tokens.js'
import { passagesOf } from '../read/passages.js'

/** An HTML or JSX element, from the end of its start tag to the end of its end tag. */
interface Element extends Span {
  name: string
}

/** Finds the innermost element around an offset. A tag that is never closed encloses nothing. */
export function enclosingTags(document: MarkdownDocument): (offset: number) => Element | undefined {
  const elements = pairTags(document).sort((a, b) => a.start - b.start)
  // From each of these offsets on, that element is the innermost.
  const marks: [offset: number, element: Element | undefined][] = [[0, undefined]]
  const open: Element[] = []
  for (const element of [...elements, undefined]) {
    while (open.length > 0 && open.at(-1)!.end <= (element?.start ?? Infinity)) {
      marks.push([open.pop()!.end, open.at(-1)])
    }
    if (element) marks.push([element.start, open[open.push(element) - 1]])
  }
  return (offset) => marks[countWhile(marks, ([at]) => at <= offset) - 1]![1]
}

function pairTags(document: MarkdownDocument): Element[] {
  const elements: Element[] = []
  const open: Element[] = []
  const counts = new Map<string, number>()
  const count = (name: string, step: number): void =>
    void counts.set(name, (counts.get(name) ?? 0) + step)
  for (const block of document.blocks) {
    for (const { base, tokens } of passagesOf(document, block, /</)) {
      for (const tag of tokens) {
        if (!isTag(tag) || document.source[base + tag.start] !== '<') continue
        const { kind, name } = tag
        if (kind === 'open') {
          open.push({ name, start: base + tag.end, end: 0 })
          count(name, 1)
        } else if (kind === 'close' && counts.get(name)) {
          while (open.at(-1)!.name !== name) count(open.pop()!.name, -1)
          elements.push({ ...open.pop()!, end: base + tag.end })
          count(name, -1)
        }
      }
    }
  }
  return elements
}
