import { readAttributes, readCommentId } from '@tocsmith/core/internal'
import type { Heading, Nodes } from 'mdast'
import type { Options } from 'mdast-util-to-markdown'
import { headingToMarkdown } from './heading-handler.js'
import { isRaw, rawTokens } from './mdast/tokens.js'

/** The `data` of the text node from whose end an `{#id}` was cut. */
interface CutData {
  headingIdSource?: string
}

/**
 * The ID in the `{#id .class}` that ends `heading`, and a copy of the heading without the braces.
 * `anyAttributes` is for the hosts that also cut those that hold no ID.
 */
export function splitHeadingId(
  heading: Heading,
  anyAttributes: boolean,
): { id?: string; rest: Heading } | undefined {
  // An omit comment may come after it, but not a no-break space.
  const index = heading.children.findLastIndex((node) =>
    node.type === 'text' ? /[^ \t]/.test(node.value) : !isComment(node),
  )
  const last = heading.children[index]
  if (last?.type !== 'text') return undefined
  const start = last.value.lastIndexOf('{')
  const inside = start < 0 ? undefined : /^\{([^]*)\}[ \t]*$/.exec(last.value.slice(start))?.[1]
  const attributes = inside ? readAttributes(inside) : undefined
  if (!attributes || !(attributes.id || anyAttributes)) return undefined

  const value = last.value.slice(0, start).trimEnd()
  const data = { ...last.data, headingIdSource: last.value.slice(value.length) }
  return {
    id: attributes.id,
    rest: { ...heading, children: heading.children.with(index, { ...last, value, data }) },
  }
}

function isComment(node: Nodes): boolean {
  return isRaw(node) && rawTokens(node)[0]?.kind === 'comment'
}

/** The ID in the comment that ends a title: Docusaurus' `#id`, or react.dev's bare word in MDX. */
export function commentId({ children }: Heading): string | undefined {
  const last = children.at(-1)
  const [token] = last && isRaw(last) ? rawTokens(last) : []
  return token?.kind === 'comment' ? readCommentId(token.value, last!.type !== 'html') : undefined
}

/** Makes remark-stringify put each `{#id}` back, so that rewriting a file does not lose them. */
export const headingIdsToMarkdown: Options = {
  handlers: {
    heading(node: Heading, parent, state, info) {
      const children = node.children.map((child) => {
        const cut = (child.data as CutData | undefined)?.headingIdSource
        return cut && child.type === 'text' ? { ...child, value: child.value + cut } : child
      })
      return headingToMarkdown({ ...node, children }, parent, state, info)
    },
  },
}
