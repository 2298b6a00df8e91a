import type { Entry, Inline, InlineTag } from './model.js'

/** Builds a label from the runs of text of a heading, the same way for every format. */
export interface LabelBuilder {
  /** Add text that stands inside `tags`, outermost first. */
  add(text: string, tags?: readonly InlineTag[]): void
  /** Plain text, and rich content if any run had a tag. White space is collapsed and trimmed. */
  finish(): Pick<Entry, 'text' | 'content'>
}

/** Runs of white space, no-break spaces included, as one space, and none at the ends. */
export function collapseSpace(text: string): string {
  return text.replace(/\s\s+|[^\S ]/g, ' ').trim()
}

/** Rich content without its tags. */
export function plainText(content: readonly Inline[]): string {
  return content
    .map((each) => (typeof each === 'string' ? each : plainText(each.children)))
    .join('')
}

export function createLabel(): LabelBuilder {
  const content: Inline[] = []
  let text = ''
  let rich = false
  // A space waits for the next word, to stand outside every tag that either neighbour lacks.
  let space = false

  function append(siblings: Inline[], value: string): void {
    if (typeof siblings.at(-1) === 'string') siblings[siblings.length - 1] += value
    else siblings.push(value)
    text += value
  }

  return {
    add(run, tags = []) {
      const words = collapseSpace(run)
      space ||= /^\s/.test(run)
      if (!words) return
      let siblings = content
      const flush = (): void => {
        if (space && text) append(siblings, ' ')
        space = false
      }
      for (const tag of new Set(tags)) {
        let last = siblings.at(-1)
        if (typeof last !== 'object' || last.tag !== tag) {
          flush()
          siblings.push((last = { tag, children: [] }))
          rich = true
        }
        siblings = last.children
      }
      flush()
      append(siblings, words)
      space = /\s/.test(run.at(-1)!)
    },
    finish: () => (rich ? { text, content } : { text }),
  }
}
