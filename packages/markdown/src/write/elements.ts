import type { Mark } from '@tocsmith/text/editing'
import type { MarkdownDocument } from '../read/document.js'
import { passagesOf } from '../read/passages.js'
import { isTag } from '../syntax/tokens.js'

/** The start and end tags of HTML and JSX elements. */
export function elementMarks(document: MarkdownDocument): Mark[] {
  const marks: Mark[] = []
  for (const block of document.blocks) {
    for (const { base, tokens } of passagesOf(document, block, /</)) {
      for (const tag of tokens) {
        if (!isTag(tag) || tag.kind === 'void' || document.source[base + tag.start] !== '<')
          continue
        marks.push({
          role: tag.kind,
          key: `<${tag.name}>`,
          start: base + tag.start,
          end: base + tag.end,
        })
      }
    }
  }
  return marks
}
