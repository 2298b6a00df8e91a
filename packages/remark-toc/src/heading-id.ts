import type { Heading } from 'mdast'
import { defaultHandlers, type Options } from 'mdast-util-to-markdown'
import { isRaw } from './tokens.js'

/** The `data` of the text node from whose end an `{#id}` was cut. */
interface CutData {
  headingIdSource?: string
}

/** The `{#id}` that ends `heading`, and a copy of the heading without it. */
export function splitHeadingId(heading: Heading): { id: string; rest: Heading } | undefined {
  // An omit comment may come after it.
  const index = heading.children.findLastIndex(
    (node) => !isRaw(node) && (node.type !== 'text' || node.value.trim()),
  )
  const last = heading.children[index]
  if (last?.type !== 'text') return undefined
  const start = last.value.lastIndexOf('{')
  const id = start < 0 ? undefined : /^\{:? *#([^\s}]+) *\}\s*$/.exec(last.value.slice(start))?.[1]
  if (!id) return undefined

  const value = last.value.slice(0, start).trimEnd()
  const data = { ...last.data, headingIdSource: last.value.slice(value.length) }
  return {
    id,
    rest: { ...heading, children: heading.children.with(index, { ...last, value, data }) },
  }
}

/** Makes remark-stringify put each `{#id}` back, so that rewriting a file does not lose them. */
export const headingIdsToMarkdown: Options = {
  handlers: {
    heading(node: Heading, parent, state, info) {
      const children = node.children.map((child) => {
        const cut = (child.data as CutData | undefined)?.headingIdSource
        return cut && child.type === 'text' ? { ...child, value: child.value + cut } : child
      })
      return defaultHandlers.heading({ ...node, children }, parent, state, info)
    },
  },
}
